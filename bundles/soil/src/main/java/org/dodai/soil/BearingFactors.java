package org.dodai.soil;

import static org.dodai.api.Unit.DEGREE;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;
import static org.dodai.api.graph.Expr.constant;
import static org.dodai.api.graph.Expr.max;
import static org.dodai.api.graph.Expr.min;
import static org.dodai.api.graph.Expr.tan;
import static org.dodai.api.graph.Expr.when;

import java.util.function.BinaryOperator;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Quantity;

/** The factors on cohesion, overburden and the soil's weight in the bearing capacity of a strip on level, uniform ground. */
public record BearingFactors(Expr nc, Expr nq, Expr ngamma) {
    private static final Text MEYERHOF = Text.of("Meyerhof", "マイヤーホフ");
    private static final Text VESIC = Text.of("Vesić", "ベーシック");
    private static final Text ROAD_BRIDGE = Text.of("Road-bridge form; unconfirmed", "道路橋示方書の形式（未確認）");

    /** Meyerhof's factors for a vertical load. */
    public static BearingFactors meyerhof(Expr phi) {
        return of(phi, MEYERHOF, (angle, nq) -> nq.minus(1).times(tan(angle.times(1.4))));
    }

    /** Vesić's factors for a vertical load, as in FHWA GEC 11. */
    public static BearingFactors vesic(Expr phi) {
        return of(phi, VESIC, (angle, nq) -> nq.plus(1).times(2).times(tan(angle)));
    }

    /** Reduces the factors for the inclination of a resultant, by Meyerhof's rule. */
    public BearingFactors inclined(Expr phi, Resultant load) {
        Expr angle = Quantity.named("load_inclination", "i", DEGREE)
                .label("Inclination of the load", "荷重の傾斜角")
                .is(Expr.atanDegrees(Expr.abs(load.horizontal()).over(load.vertical())));
        Expr onStrength = Quantity.named("inclination_factor", "i_q", ONE)
                .label("Inclination factor on cohesion and overburden", "粘着力項・上載圧項の傾斜係数")
                .clause(MEYERHOF)
                .is(constant(1).minus(angle.over(constant(90, DEGREE))).squared());
        Expr onWeight = Quantity.named("inclination_factor_weight", "i_γ", ONE)
                .label("Inclination factor on the soil's weight", "自重項の傾斜係数")
                .clause(MEYERHOF)
                .is(when(angle.below(phi), constant(1).minus(angle.over(phi)).squared(), constant(0)));
        return new BearingFactors(nc.times(onStrength), nq.times(onStrength), ngamma.times(onWeight));
    }

    /**
     * Turns the factors of a strip into those of a rectangle, by Vesić's rule. Apply it before any other correction.
     *
     * @param aspect the shorter side of the effective base over the longer
     */
    public BearingFactors shaped(Expr phi, Expr aspect) {
        Expr onCohesion = Quantity.named("shape_factor_c", "s_c", ONE)
                .label("Shape factor on cohesion", "粘着力項の形状係数")
                .clause(VESIC)
                .is(constant(1).plus(aspect.times(nq).over(nc)));
        Expr onOverburden = Quantity.named("shape_factor_q", "s_q", ONE)
                .label("Shape factor on overburden", "上載圧項の形状係数")
                .clause(VESIC)
                .is(constant(1).plus(aspect.times(tan(phi))));
        Expr onWeight = Quantity.named("shape_factor_gamma", "s_γ", ONE)
                .label("Shape factor on the soil's weight", "自重項の形状係数")
                .clause(VESIC)
                .is(constant(1).minus(aspect.times(0.4)));
        return new BearingFactors(nc.times(onCohesion), nq.times(onOverburden), ngamma.times(onWeight));
    }

    /** Raises the factors for the depth of the base, by Hansen's rule. */
    public BearingFactors deepened(Expr phi, Expr depth, Expr width) {
        Expr ratio = depth.over(width);
        Expr k = Quantity.named("depth_ratio", "k", ONE)
                .label("Relative depth of the base", "根入れ比")
                .clause(Text.of("Hansen", "ハンセン"))
                .is(when(ratio.atMost(constant(1)), ratio, Operation.of(Operator.ATAN, ratio)));
        Expr gain = tan(phi).times(2).times(constant(1).minus(Expr.sin(phi)).squared());
        return new BearingFactors(
                nc.times(constant(1).plus(k.times(0.4))), nq.times(constant(1).plus(gain.times(k))), ngamma);
    }

    /**
     * Applies the embedment and size effects of the Japan Road Association's bridge specifications.
     *
     * @param kappa the gain from embedment in the bearing layer
     * @param exponent of the size effects, usually −1/3
     */
    public BearingFactors sized(Expr cohesion, Expr overburden, Expr width, Expr kappa, Expr exponent) {
        Expr onCohesion = Quantity.named("size_factor_c", "S_c", ONE)
                .label("Size factor on cohesion", "粘着力項の寸法効果の補正係数")
                .clause(ROAD_BRIDGE)
                .is(relative(cohesion).power(exponent));
        Expr onOverburden = Quantity.named("size_factor_q", "S_q", ONE)
                .label("Size factor on overburden", "上載圧項の寸法効果の補正係数")
                .clause(ROAD_BRIDGE)
                .is(relative(overburden).power(exponent));
        Expr onWeight = Quantity.named("size_factor_gamma", "S_γ", ONE)
                .label("Size factor on the soil's weight", "自重項の寸法効果の補正係数")
                .clause(ROAD_BRIDGE)
                .is(max(width.over(constant(1, M)), constant(1)).power(exponent));
        return new BearingFactors(
                kappa.times(nc).times(onCohesion), kappa.times(nq).times(onOverburden), ngamma.times(onWeight));
    }

    /** Returns the pressure over the effective width at which the ground fails. Weights are effective ones. */
    public Quantity ultimatePressure(Expr cohesion, Expr overburden, Expr unitWeight, Expr width) {
        return Quantity.named("ultimate_pressure", "q_u", KPA)
                .label("Ultimate bearing pressure", "極限支持力度")
                .is(cohesion.times(nc)
                        .plus(overburden.times(nq))
                        .plus(unitWeight.times(width).times(ngamma).over(2)));
    }

    private static Expr relative(Expr stress) {
        return min(max(stress.over(constant(10, KPA)), constant(1)), constant(10));
    }

    private static BearingFactors of(Expr phi, Text source, BinaryOperator<Expr> weightFactor) {
        // Meyerhof's factor changes sign at 64°, which would count the strongest samples of a random φ as failures.
        Expr angle = Quantity.named("bearing_friction_angle", "φ_b", DEGREE)
                .label("Friction angle for the factors", "支持力係数に用いるせん断抵抗角")
                .is(min(max(phi, constant(0, DEGREE)), constant(60, DEGREE)));
        Expr nq = Quantity.named("nq", "N_q", ONE)
                .label("Bearing factor on overburden", "支持力係数（上載圧項）")
                .clause(source)
                .is(Expr.exp(tan(angle).times(Math.PI))
                        .times(tan(constant(45, DEGREE).plus(angle.over(2))).squared()));
        Expr nc = Quantity.named("nc", "N_c", ONE)
                .label("Bearing factor on cohesion", "支持力係数（粘着力項）")
                .clause(source)
                .is(when(
                        angle.above(constant(1e-6, DEGREE)),
                        nq.minus(1).over(tan(angle)),
                        constant(Math.PI).plus(2)));
        Expr ngamma = Quantity.named("ngamma", "N_γ", ONE)
                .label("Bearing factor on the soil's weight", "支持力係数（自重項）")
                .clause(source)
                .is(weightFactor.apply(angle, nq));
        return new BearingFactors(nc, nq, ngamma);
    }
}
