package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.M2;
import static org.dodai.api.graph.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.result.Point;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;

/**
 * A region whose corners may be random. Its measures are signed, and positive where the corners run anticlockwise. An edge
 * is known to be level or plumb where its ends share a coordinate's node, which keeps the formulas on the sheet short.
 */
record Polygon(List<Vertex> corners) {
    /** The toe's x and the base's y. */
    static final Expr ZERO = constant(0, M);

    private static final Unit M3 = M2.times(M).named("m³");

    /** An area and its centroid. */
    record Piece(Expr area, Expr x, Expr y) {}

    /** Names the measures of a region on the sheet. */
    record Name(Names names, String key, String subscript, Text label) {
        Quantity.Definition area() {
            return labelled("area", "A_", M2, Text.of("{0}: area", "{0}の面積", label));
        }

        Quantity.Definition x() {
            return labelled("x", "x_", M, Text.of("{0}: centroid from the toe", "{0}の図心のつま先からの距離", label));
        }

        Quantity.Definition y() {
            return labelled("y", "y_", M, Text.of("{0}: centroid above the base", "{0}の図心の高さ", label));
        }

        Quantity.Definition first(String axis) {
            return labelled(
                    "moment_" + axis,
                    "S_" + axis,
                    M3,
                    Text.of("{0}: ∫{1} dA from the toe", "{0}: つま先を原点とする ∫{1} dA", label, axis));
        }

        Quantity.Definition second(String axis, Unit unit) {
            return labelled(
                    "moment_" + axis + axis,
                    "I_" + axis + axis,
                    unit,
                    Text.of("{0}: ∫{1}² dA from the toe", "{0}: つま先を原点とする ∫{1}² dA", label, axis));
        }

        private Quantity.Definition labelled(String measure, String symbol, Unit unit, Text text) {
            return names.of(key + "_" + measure, symbol + subscript, unit).label(text.english(), text.japanese());
        }
    }

    Expr area() {
        return strips((a, b) -> isLevel(a, b) ? a.y() : a.y().plus(b.y()).over(2), M2);
    }

    /** Returns ∫x dA. It has a name, because a long sum wraps on the sheet only outside a fraction. */
    Expr momentX(Name name) {
        return name.first("x")
                .is(strips(
                        (a, b) -> isLevel(a, b)
                                ? a.y().times(a.x().plus(b.x())).over(2)
                                : a.x().times(a.y().times(2).plus(b.y()))
                                        .plus(b.x().times(a.y().plus(b.y().times(2))))
                                        .over(6),
                        M3));
    }

    /** Returns ∫y dA. */
    Expr momentY(Name name) {
        return name.first("y")
                .is(strips(
                        (a, b) -> isLevel(a, b)
                                ? a.y().squared().over(2)
                                : a.y().squared()
                                        .plus(a.y().times(b.y()))
                                        .plus(b.y().squared())
                                        .over(6),
                        M3));
    }

    /** Returns ∫(x² + y²) dA about the toe, in terms short enough for a line of the sheet. */
    Expr polarMoment(Name name) {
        Unit unit = M2.times(M2).named("m⁴");
        BiFunction<Vertex, Vertex, Expr> share = (a, b) -> a.y().times(
                        a.x().squared().times(2).plus(a.x().plus(b.x()).squared()))
                .over(12);
        Expr ofX = strips(share, unit).plus(strips((a, b) -> share.apply(b, a), unit));
        Expr ofY = strips(
                (a, b) -> a.y().plus(b.y())
                        .times(a.y().squared().plus(b.y().squared()))
                        .over(12),
                unit);
        return name.second("x", unit).is(ofX).plus(name.second("y", unit).is(ofY));
    }

    /** Measures the whole region, which may be empty. */
    Piece measure(Name name) {
        Expr area = name.area().is(area());
        Expr solid = Expr.abs(area).above(constant(0));
        return new Piece(
                area,
                name.x().is(Expr.when(solid, momentX(name).over(area), ZERO)),
                name.y().is(Expr.when(solid, momentY(name).over(area), ZERO)));
    }

    /** Measures what lies below a level, wherever a sample puts that. */
    Piece measureBelow(Expr level, Name name) {
        List<Expr> arguments = new ArrayList<>(List.of(level));
        corners.forEach(corner -> arguments.addAll(List.of(corner.x(), corner.y())));
        List<Expr> measures = new PartBelow().call(arguments);
        return new Piece(
                name.area().is(measures.get(0)),
                name.x().is(measures.get(1)),
                name.y().is(measures.get(2)));
    }

    List<Point> nominal() {
        return corners.stream().map(Vertex::nominal).toList();
    }

    /** Adds up the vertical strips between each edge and y = 0, as their width times a mean over it. */
    private Expr strips(BiFunction<Vertex, Vertex, Expr> mean, Unit unit) {
        Expr sum = null;
        for (int i = corners.size() - 1; i >= 0; i--) {
            Vertex a = corners.get(i);
            Vertex b = corners.get((i + 1) % corners.size());
            if (!a.x().equals(b.x()) && !(isLevel(a, b) && a.y().equals(ZERO))) {
                Expr strip = (b.x().equals(ZERO) ? a.x() : a.x().minus(b.x())).times(mean.apply(a, b));
                sum = sum == null ? strip : sum.plus(strip);
            }
        }
        return sum == null ? constant(0, unit) : sum;
    }

    private static boolean isLevel(Vertex a, Vertex b) {
        return a.y().equals(b.y());
    }
}
