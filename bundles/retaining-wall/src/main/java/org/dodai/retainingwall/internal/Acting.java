package org.dodai.retainingwall.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.soil.Load;

/**
 * A load, and where the drawing shows it.
 *
 * @param along the nominal y of a vertical load, or the x of a horizontal one
 */
record Acting(Load load, double along) {
    /** The weight of a mass, and its inertia if it is shaken. */
    static List<Acting> mass(Expr weight, Expr x, Expr y, Optional<Expr> kh, Quantity.Definition inertia) {
        return Stream.concat(
                        Stream.of(new Acting(Load.of(Load.Direction.DOWN, weight, x), y.nominal())),
                        kh.stream()
                                .map(value -> new Acting(
                                        Load.of(Load.Direction.FORWARD, inertia.is(value.times(weight)), y),
                                        x.nominal())))
                .toList();
    }

    boolean isVertical() {
        return load.direction() == Load.Direction.DOWN || load.direction() == Load.Direction.UP;
    }

    double force() {
        return load.force().nominal();
    }

    /** Whether there is anything to show at the nominal values. */
    boolean acts() {
        return Math.abs(force()) > Body.ROUNDING;
    }

    double arm() {
        return load.moment().nominal() / force();
    }

    Quantity quantity() {
        return (Quantity) load.force();
    }
}
