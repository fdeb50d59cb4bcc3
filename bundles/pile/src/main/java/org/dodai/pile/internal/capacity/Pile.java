package org.dodai.pile.internal.capacity;

import java.util.function.UnaryOperator;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.input.Values;
import org.dodai.pile.internal.formula.PileFormula;

/**
 * The shape of a pile and its place in the ground.
 *
 * @param shaftTop where the shaft first touches soil: the head, or the depth of scour
 * @param section the area that the shaft takes from the soil
 */
record Pile(
        double head,
        double shaftTop,
        double tip,
        Expr diameter,
        Expr tipDiameter,
        Expr section,
        Expr tipArea,
        Expr perimeter) {
    static Pile read(Values inputs, PileFormula formula) {
        boolean round = inputs.get(PileKeys.SHAPE) == PileKeys.Shape.CIRCLE;
        Expr pi = Expr.constant(Math.PI);
        UnaryOperator<Expr> area = width -> round ? pi.times(width.squared()).over(4) : width.squared();
        Expr diameter = inputs.get(PileKeys.DIAMETER);
        double ratio = formula.tip().diameterRatio();
        Expr tipDiameter = inputs.find(PileKeys.TIP_DIAMETER)
                .map(Expr.class::cast)
                .orElseGet(() -> ratio == 1
                        ? diameter
                        : Quantity.named("tip_diameter", "D_p", Unit.M)
                                .label("Diameter of the tip", "先端径")
                                .is(diameter.times(ratio)));
        Expr tipArea = inputs.find(PileKeys.TIP_AREA)
                .map(Expr.class::cast)
                .orElseGet(() -> Quantity.named("tip_area", "A_p", Unit.M2)
                        .label("Area of the tip", "先端面積")
                        .is(area.apply(tipDiameter)));
        Expr perimeter = inputs.find(PileKeys.PERIMETER)
                .map(Expr.class::cast)
                .orElseGet(() -> Quantity.named("perimeter", "U", Unit.M)
                        .label("Perimeter", "周長")
                        .is(round ? pi.times(diameter) : diameter.times(4)));
        Expr section = Quantity.named("section_area", "A", Unit.M2)
                .label("Area of the shaft's section", "軸部の断面積")
                .is(area.apply(diameter));
        double head = inputs.get(PileKeys.HEAD_DEPTH);
        return new Pile(
                head,
                Math.max(head, inputs.find(PileKeys.SCOUR_DEPTH).orElse(0.0)),
                rounded(head + inputs.get(PileKeys.LENGTH)),
                diameter,
                tipDiameter,
                section,
                tipArea,
                perimeter);
    }

    /** Keeps a sum such as 1.1 + 2.2 on the boundary at 3.3 m, and not beside it. */
    static double rounded(double depth) {
        return Math.rint(depth * 1e9) / 1e9;
    }

    static Expr metres(double length) {
        return Expr.constant(rounded(length), Unit.M);
    }

    double length() {
        return rounded(tip - head);
    }

    Pile endingAt(double depth) {
        return new Pile(head, shaftTop, depth, diameter, tipDiameter, section, tipArea, perimeter);
    }
}
