package org.dodai.soil;

import static org.dodai.api.graph.Expr.cos;
import static org.dodai.api.graph.Expr.sin;
import static org.dodai.api.graph.Expr.sqrt;

import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;

/**
 * The active earth pressure of level, dry, cohesionless fill on a plane face, by Coulomb or by Mononobe and Okabe. Where
 * no active wedge exists the coefficient is undefined, and {@link #whyUndefined} names the cause.
 */
public final class ActivePressure {
    private static final Text COULOMB = Text.of("Coulomb", "クーロン土圧");
    private static final Text MONONOBE_OKABE = Text.of("Mononobe-Okabe", "物部・岡部式");

    private final Expr phi;
    private final Expr inclination;
    private final Optional<Expr> kh;
    private final Quantity coefficient;

    private ActivePressure(Expr phi, Expr inclination, Optional<Expr> kh, Quantity coefficient) {
        this.phi = phi;
        this.inclination = inclination;
        this.kh = kh;
        this.coefficient = coefficient;
    }

    /**
     * The static pressure.
     *
     * @param phi the friction angle of the fill
     * @param delta the wall friction angle
     * @param alpha the face's angle from the vertical, positive where the fill rests on it
     */
    public static ActivePressure coulomb(Expr phi, Expr delta, Expr alpha) {
        Expr inclination = alpha.plus(delta);
        Expr root =
                sqrt(sin(phi.plus(delta)).times(sin(phi)).over(cos(inclination).times(cos(alpha))));
        Expr divisor =
                cos(alpha).squared().times(cos(inclination)).times(onePlus(root).squared());
        Quantity coefficient = Quantity.named("earth_pressure_coefficient", "K_A", Unit.ONE)
                .label("Coefficient of active earth pressure", "主働土圧係数")
                .clause(COULOMB)
                .is(untilRightAngle(phi, cos(phi.minus(alpha)).squared().over(divisor)));
        return new ActivePressure(phi, inclination, Optional.empty(), coefficient);
    }

    /** The pressure under a horizontal seismic coefficient, with no vertical one. The angles are as for {@link #coulomb}. */
    public static ActivePressure mononobeOkabe(Expr phi, Expr delta, Expr alpha, Expr kh) {
        Quantity theta = Quantity.named("seismic_angle", "θ", Unit.DEGREE)
                .label("Seismic angle", "地震合成角")
                .clause(MONONOBE_OKABE)
                .is(Expr.atanDegrees(kh));
        Expr inclination = alpha.plus(delta).plus(theta);
        Expr root = sqrt(sin(phi.plus(delta))
                .times(sin(phi.minus(theta)))
                .over(cos(inclination).times(cos(alpha))));
        Expr divisor = cos(theta)
                .times(cos(alpha).squared())
                .times(cos(inclination))
                .times(onePlus(root).squared());
        // With both limits passed, two negative factors would make the root real again and the coefficient negative.
        Expr formula = Expr.when(
                theta.atMost(phi),
                cos(phi.minus(alpha).minus(theta)).squared().over(divisor),
                Expr.constant(Double.NaN));
        Quantity coefficient = Quantity.named("earth_pressure_coefficient", "K_AE", Unit.ONE)
                .label("Coefficient of seismic active earth pressure", "地震時主働土圧係数")
                .clause(MONONOBE_OKABE)
                .is(untilRightAngle(phi, formula));
        return new ActivePressure(phi, inclination, Optional.of(kh), coefficient);
    }

    public Quantity coefficient() {
        return coefficient;
    }

    /** Says why there is no coefficient at the nominal values, if there is none. */
    public Optional<Text> whyUndefined() {
        if (!Double.isNaN(coefficient.nominal())) {
            return Optional.empty();
        }
        double limit = Expr.tan(phi).nominal();
        if (kh.isPresent() && kh.get().nominal() >= limit) {
            return Optional.of(Text.of(
                    "kh = {0} is beyond the soil's limit, tan φ = {1}: the backfill itself slides, so the earth pressure is"
                            + " undefined and every check fails.",
                    "kh = {0} が地盤の限界 tan φ = {1} を超えています。裏込め土自体がすべるため土圧を定義できず、すべての照査を不合格とします。",
                    kh.get().nominal(),
                    Numbers.significant(limit, 3)));
        }
        return Optional.of(Text.of(
                "The back face, the wall friction and the seismic angle add up to {0}°. No active wedge exists from 90° on,"
                        + " so the earth pressure is undefined and every check fails.",
                "壁背面の傾き・壁面摩擦角・地震合成角の和が {0}° です。90° 以上では主働くさびが存在しないため土圧を定義できず、すべての照査を不合格とします。",
                Numbers.fixed(inclination.nominal(), 1)));
    }

    /** The far tail of a random φ passes 90°, where the formula would end and so count the strongest soil as failure. */
    private static Expr untilRightAngle(Expr phi, Expr coefficient) {
        return Expr.when(phi.below(Expr.constant(90, Unit.DEGREE)), coefficient, Expr.constant(0));
    }

    private static Expr onePlus(Expr term) {
        return Expr.constant(1).plus(term);
    }
}
