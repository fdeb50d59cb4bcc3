package org.dodai.soil;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.soil.internal.SecondPlane;

/**
 * The modified Mononobe-Okabe coefficient of Koseki and others (1998), K = a + b·kh. A slip plane forms at the peak strength
 * and then slides at the residual one. As in the road-bridge simplification, the line of the second plane serves at every
 * kh. All is undefined where no second plane forms.
 *
 * @param slipAngle of the second plane, from the horizontal
 */
public record ModifiedPressure(Quantity intercept, Quantity gradient, Quantity slipAngle) {
    /** What the coefficient follows. */
    public static final Text SOURCE = Text.of(
            "Modified Mononobe-Okabe (Koseki et al., 1998), second plane; steps unconfirmed",
            "修正物部・岡部法（古関ほか 1998）の 2 次すべり面（手順は未確認）");

    /** A friction angle of the fill, and the wall friction that goes with it. */
    public record Friction(Expr soil, Expr wall) {}

    /**
     * The line for dry, cohesionless fill.
     *
     * @param alpha the face's angle from the vertical, positive where the fill rests on it
     * @param slope the angle at which the fill rises
     */
    public static ModifiedPressure of(Names names, Friction peak, Friction residual, Expr alpha, Expr slope) {
        List<Expr> line = new SecondPlane()
                .call(List.of(peak.soil(), peak.wall(), residual.soil(), residual.wall(), alpha, slope));
        return new ModifiedPressure(
                names.of("pressure_intercept", "a_K", Unit.ONE)
                        .label("Earth pressure coefficient at kh = 0", "kh = 0 での土圧係数")
                        .clause(SOURCE)
                        .is(line.get(0)),
                names.of("pressure_gradient", "b_K", Unit.ONE)
                        .label("Its growth with kh", "土圧係数の kh に対する傾き")
                        .clause(SOURCE)
                        .is(line.get(1)),
                names.of("slip_angle", "ω", Unit.DEGREE)
                        .label("Angle of the slip plane", "すべり角")
                        .is(line.get(2)));
    }
}
