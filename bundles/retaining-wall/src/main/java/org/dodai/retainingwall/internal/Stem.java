package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.retainingwall.internal.Polygon.ZERO;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;

/**
 * A stem of trapezoidal section on a slab. Each x is from the toe.
 *
 * @param slab the thickness of the slab
 * @param toe the x of the front, at the root
 * @param root the x of the back, at the root
 */
record Stem(Expr slab, Expr height, Expr toe, Expr frontTop, Expr backTop, Expr root) {
    static final Names NAMES = new Names("stem_", "s");
    static final Quantity.Definition FRONT_TOP =
            Quantity.named("crest_front_x", "x_1", M).label("Front of the crest from the toe", "つま先から天端前面までの距離");
    static final Quantity.Definition BACK_TOP =
            Quantity.named("crest_back_x", "x_2", M).label("Back of the crest from the toe", "つま先から天端背面までの距離");

    /** The stem with its slab. */
    Body wall(Expr wallHeight, Expr baseWidth, Expr unitWeight) {
        return Body.of(
                Names.PLAIN,
                Stream.of(
                                new Vertex(baseWidth, ZERO),
                                new Vertex(baseWidth, slab),
                                new Vertex(root, slab),
                                new Vertex(backTop, wallHeight))
                        .distinct()
                        .toList(),
                List.of(
                        new Vertex(frontTop, wallHeight),
                        new Vertex(toe, slab),
                        new Vertex(ZERO, slab),
                        new Vertex(ZERO, ZERO)),
                unitWeight);
    }

    /** The stem alone, as a wall whose toe is the front of its root. */
    Body alone(Expr unitWeight) {
        Expr thickness = NAMES.of("thickness", "t", M)
                .label("Thickness of the stem at its root", "たて壁基部の厚さ")
                .is(root.minus(toe));
        return Body.of(
                NAMES,
                List.of(
                        new Vertex(thickness, ZERO),
                        new Vertex(root.equals(backTop) ? thickness : backTop.minus(toe), height)),
                List.of(new Vertex(frontTop.equals(toe) ? ZERO : frontTop.minus(toe), height), new Vertex(ZERO, ZERO)),
                unitWeight);
    }
}
