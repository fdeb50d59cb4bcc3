package org.dodai.bridge.internal.pier;

import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.M2;
import static org.dodai.bridge.internal.pier.Specifications.M4;
import static org.dodai.bridge.internal.pier.Specifications.clause;

import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.bridge.internal.section.Circle;
import org.dodai.bridge.internal.section.Layout;
import org.dodai.bridge.internal.section.Rectangle;

/**
 * A {@link Layout} as formulas.
 *
 * @param nominal the layout at nominal values, which fixes the shape and the numbers of bars
 */
record Geometry(
        Layout nominal,
        Expr width,
        Expr depth,
        Expr cover,
        Expr area,
        Expr inertia,
        Expr barGyration,
        Expr shearWidth,
        Expr shearDepth) {
    private static final Quantity.Definition AREA =
            Quantity.named("area", "A", M2).label("Area of the section", "断面積");
    private static final Quantity.Definition INERTIA =
            Quantity.named("inertia", "I", M4).label("Second moment of the concrete", "コンクリートの断面二次モーメント");
    private static final Quantity.Definition REACH =
            Quantity.named("bar_reach", "r_s", M).label("Centroid to the outermost bars", "図心から最外縁鉄筋までの距離");
    private static final Quantity.Definition SHEAR_WIDTH =
            clause("shear_width", "b", M).label("Width for shear", "せん断耐力を求める断面幅");
    private static final Quantity.Definition SHEAR_DEPTH =
            clause("shear_depth", "d", M).label("Effective depth for shear", "せん断耐力を求める有効高");

    static Geometry circle(Expr diameter, int count, Expr cover) {
        Expr area = AREA.is(diameter.squared().times(Math.PI).over(4));
        Expr reach = REACH.is(diameter.over(2).minus(cover));
        Expr side = SHEAR_WIDTH.is(Expr.sqrt(area));
        return new Geometry(
                new Circle(diameter.nominal(), count, cover.nominal()),
                diameter,
                diameter,
                cover,
                area,
                INERTIA.is(diameter.power(4).times(Math.PI).over(64)),
                reach.squared().over(2),
                side,
                SHEAR_DEPTH.is(side.over(2).plus(reach.times(Circle.SECTOR_CENTROID))));
    }

    static Geometry rectangle(Expr width, Expr depth, int perFace, int perSide, Expr cover) {
        Expr reach = REACH.is(depth.over(2).minus(cover));
        double gyrationAtUnitReach = new Rectangle(2, 2, perFace, perSide, 0).barGyration();
        return new Geometry(
                new Rectangle(width.nominal(), depth.nominal(), perFace, perSide, cover.nominal()),
                width,
                depth,
                cover,
                AREA.is(width.times(depth)),
                INERTIA.is(width.times(depth.power(3)).over(12)),
                reach.squared().times(gyrationAtUnitReach),
                SHEAR_WIDTH.is(width),
                SHEAR_DEPTH.is(depth.minus(cover)));
    }

    Expr leastSize() {
        return nominal instanceof Circle ? depth : Expr.min(width, depth);
    }

    Expr longestCore() {
        return (nominal instanceof Circle ? depth : Expr.max(width, depth)).minus(cover.times(2));
    }

    /** Returns the same bars in a section of other sizes. */
    Layout resized(double newWidth, double newDepth, double newCover) {
        return nominal instanceof Rectangle box
                ? new Rectangle(newWidth, newDepth, box.perFace(), box.perSide(), newCover)
                : new Circle(newDepth, nominal.barCount(), newCover);
    }
}
