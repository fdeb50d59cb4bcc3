package org.dodai.soil;

import static org.dodai.api.graph.Expr.constant;
import static org.dodai.api.graph.Expr.cos;
import static org.dodai.api.graph.Expr.sin;
import static org.dodai.api.graph.Expr.sqrt;
import static org.dodai.api.graph.Expr.when;

import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;

/**
 * The active earth pressure of dry, cohesionless fill with a plane surface on a plane face, by Coulomb or by Mononobe and
 * Okabe. Where no active wedge exists the coefficient is undefined, and {@link #whyUndefined} names the cause.
 */
public final class ActivePressure {
    private static final Text COULOMB = Text.of("Coulomb", "クーロン土圧");
    private static final Text MONONOBE_OKABE = Text.of("Mononobe-Okabe", "物部・岡部式");

    private final Expr phi;
    private final Optional<Expr> slope;
    private final Optional<Expr> kh;
    private final Expr inclination;
    private final Quantity coefficient;

    /**
     * The pressure under a horizontal seismic coefficient, or else the static one.
     *
     * @param phi the friction angle of the fill
     * @param delta the wall friction angle
     * @param alpha the face's angle from the vertical, positive where the fill rests on it
     * @param slope the angle at which the fill rises, unless it is level
     */
    public ActivePressure(Names names, Expr phi, Expr delta, Expr alpha, Optional<Expr> slope, Optional<Expr> kh) {
        this.phi = phi;
        this.slope = slope;
        this.kh = kh;
        Optional<Expr> theta = kh.map(value -> names.of("seismic_angle", "θ", Unit.DEGREE)
                .label("Seismic angle", "地震合成角")
                .clause(MONONOBE_OKABE)
                .is(Expr.atanDegrees(value)));
        inclination = theta.map(alpha.plus(delta)::plus).orElse(alpha.plus(delta));
        Expr root = sqrt(sin(phi.plus(delta))
                .times(sin(less(less(phi, slope), theta)))
                .over(cos(inclination).times(cos(less(alpha, slope)))));
        Expr upright = cos(alpha).squared();
        Expr divisor = theta.map(angle -> cos(angle).times(upright))
                .orElse(upright)
                .times(cos(inclination))
                .times(constant(1).plus(root).squared());
        Expr lean = less(phi.minus(alpha), theta);
        Expr formula = cos(lean).squared().over(divisor);
        if (alpha.nominal() < 0) {
            // Fill stands unaided under a face that overhangs by more than its angle of repose; the square hides that.
            formula = untilRightAngle(lean, formula);
        }
        // With both limits passed, two negative factors would make the root real again and the coefficient negative.
        Optional<Expr> tilt = Stream.concat(slope.stream(), theta.stream()).reduce(Expr::plus);
        if (tilt.isPresent()) {
            formula = when(tilt.get().atMost(phi), formula, constant(Double.NaN));
        }
        Quantity.Definition definition = kh.isPresent()
                ? names.of("earth_pressure_coefficient", "K_AE", Unit.ONE)
                        .label("Coefficient of seismic active earth pressure", "地震時主働土圧係数")
                        .clause(MONONOBE_OKABE)
                : names.of("earth_pressure_coefficient", "K_A", Unit.ONE)
                        .label("Coefficient of active earth pressure", "主働土圧係数")
                        .clause(COULOMB);
        // The far tail of a random φ passes 90°, where the formula would end and so count the strongest soil as
        // failure.
        coefficient = definition.is(untilRightAngle(phi, formula));
    }

    /** The static pressure of level fill. */
    public static ActivePressure coulomb(Expr phi, Expr delta, Expr alpha) {
        return new ActivePressure(Names.PLAIN, phi, delta, alpha, Optional.empty(), Optional.empty());
    }

    /** The pressure of level fill under a horizontal seismic coefficient, with no vertical one. */
    public static ActivePressure mononobeOkabe(Expr phi, Expr delta, Expr alpha, Expr kh) {
        return new ActivePressure(Names.PLAIN, phi, delta, alpha, Optional.empty(), Optional.of(kh));
    }

    public Quantity coefficient() {
        return coefficient;
    }

    /** Says why there is no coefficient at the nominal values, if there is none. */
    public Optional<Text> whyUndefined() {
        if (!Double.isNaN(coefficient.nominal())) {
            return Optional.empty();
        }
        double limit = Expr.tan(less(phi, slope)).nominal();
        if (slope.isPresent() && slope.get().nominal() > phi.nominal()) {
            return Optional.of(Text.of(
                    "An endless slope of {0}° is steeper than φ = {1}°: the backfill itself slides, so the earth pressure is"
                            + " undefined and every check fails.",
                    "無限に続く {0}° ののり面は φ = {1}° より急です。裏込め土自体がすべるため土圧を定義できず、すべての照査を不合格とします。",
                    slope.get().nominal(),
                    phi.nominal()));
        }
        if (kh.isPresent() && kh.get().nominal() >= limit) {
            return Optional.of(Text.of(
                    "kh = {0} is beyond the soil's limit, {2} = {1}: the backfill itself slides, so the earth pressure is"
                            + " undefined and every check fails.",
                    "kh = {0} が地盤の限界 {2} = {1} を超えています。裏込め土自体がすべるため土圧を定義できず、すべての照査を不合格とします。",
                    kh.get().nominal(),
                    Numbers.significant(limit, 3),
                    slope.isPresent() ? "tan(φ − β)" : "tan φ"));
        }
        return Optional.of(Text.of(
                "The back face, the wall friction and the seismic angle add up to {0}°. No active wedge exists from 90° on,"
                        + " so the earth pressure is undefined and every check fails.",
                "壁背面の傾き・壁面摩擦角・地震合成角の和が {0}° です。90° 以上では主働くさびが存在しないため土圧を定義できず、すべての照査を不合格とします。",
                Numbers.fixed(inclination.nominal(), 1)));
    }

    private static Expr untilRightAngle(Expr angle, Expr coefficient) {
        return when(angle.below(constant(90, Unit.DEGREE)), coefficient, constant(0));
    }

    private static Expr less(Expr angle, Optional<Expr> other) {
        return other.map(angle::minus).orElse(angle);
    }
}
