package org.dodai.soil;

import static org.dodai.api.graph.Expr.abs;
import static org.dodai.api.graph.Expr.constant;
import static org.dodai.api.graph.Expr.when;

import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Choice;

/** How the pressure under a rigid strip base is spread. Soil takes no tension. */
public enum BasePressure implements Choice {
    /** Linear: a trapezoid while the resultant is in the middle third, and a triangle beyond it. */
    TRAPEZOID(Text.of("trapezoid", "台形分布")),
    /** A triangle wherever the resultant is. Inside the middle third this overstates the peak by up to a third. */
    TRIANGLE(Text.of("triangle", "三角形分布")),
    /** Even over the effective width B − 2|e|, after Meyerhof. */
    UNIFORM(Text.of("uniform over the effective width", "有効載荷幅での等分布"));

    private final String english;
    private final String japanese;

    BasePressure(Text label) {
        english = label.english();
        japanese = label.japanese();
    }

    @Override
    public Text label() {
        return new Text(english, japanese);
    }

    /**
     * Returns the peak pressure. It is infinite once the resultant leaves the base, so that a check of it fails.
     *
     * @param load the vertical load on a metre of the base
     * @param eccentricity of the resultant from the centre, of either sign
     */
    public Expr peak(Expr load, Expr width, Expr eccentricity) {
        Expr offset = abs(eccentricity);
        if (this == UNIFORM) {
            return when(
                    offset.below(width.over(2)),
                    load.over(width.minus(offset.times(2))),
                    constant(Double.POSITIVE_INFINITY));
        }
        Expr triangle = when(
                offset.below(width.over(2)),
                load.times(2).over(width.over(2).minus(offset).times(3)),
                constant(Double.POSITIVE_INFINITY));
        Expr trapezoid = load.over(width).times(constant(1).plus(offset.times(6).over(width)));
        return this == TRIANGLE ? triangle : when(offset.atMost(width.over(6)), trapezoid, triangle);
    }
}
