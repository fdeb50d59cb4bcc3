package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.graph.Expr.constant;
import static org.dodai.api.graph.Expr.max;
import static org.dodai.api.graph.Expr.min;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.osgi.service.component.annotations.Component;

/** The K-stiffness Method for geosynthetics, with the facing constants of its 2008 refit. */
@Component(service = LoadModel.class)
public final class KStiffness implements LoadModel {
    private static final Text SOURCE = Text.of("K-stiffness Method; unconfirmed", "K-stiffness 法（未確認）");
    private static final Influences.Constants KEYS = Influences.Constants.of(0.25, 0.25, 1, 0.69, 0.11, 0.25, 6.5);
    private static final Input<Variable> PLANE_SCALE = Influences.scale("plane_strain_scale", "a_ps", 1.5)
            .label("Plane-strain angle: multiple of φ", "平面ひずみのせん断抵抗角: φ の倍率");
    private static final Input<Variable> PLANE_OFFSET = Influences.unconfirmed(
                    "plane_strain_offset", "φ_0", Unit.DEGREE, Range.from(0).to(45), 17)
            .label("Plane-strain angle: offset", "平面ひずみのせん断抵抗角: 控除量");
    private static final Input<Variable> PEAK_FROM =
            share("peak_from", "ζ_1", 0.4).label("Relative depth at which the load peaks", "張力が最大に達する相対深さ");
    private static final Input<Variable> PEAK_TO =
            share("peak_to", "ζ_2", 0.8).label("Relative depth from which it falls", "張力が減り始める相対深さ");
    private static final Input<Variable> AT_BASE =
            share("base_share", "D_b", 0.2).label("Share of the peak at the base", "底面での張力と最大値の比");
    private static final Input<Values> CONSTANTS = KEYS.group(PLANE_SCALE, PLANE_OFFSET, PEAK_FROM, PEAK_TO, AT_BASE);

    @Override
    public String id() {
        return "k-stiffness";
    }

    @Override
    public Text title() {
        return Text.of("K-stiffness Method", "K-stiffness 法");
    }

    @Override
    public Text description() {
        return Text.of(
                "Working loads in geosynthetic walls, after Bathurst, Miyata, Nernheim and Allen (2008). Its formula and constants are unconfirmed.",
                "ジオシンセティックス補強土壁の供用時の張力を推定します（Bathurst・宮田・Nernheim・Allen、2008）。式と定数は出典未確認です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(CONSTANTS);
    }

    @Override
    public Optional<Bias> bias() {
        return Optional.of(new Bias(1.10, 0.35, Coulomb.MIYATA_NAKANE));
    }

    @Override
    public boolean predictsWorkingLoads() {
        return true;
    }

    @Override
    public Prediction predict(ReinforcedZone wall, Values inputs) {
        Values constants = inputs.get(CONSTANTS);
        if (constants.get(PEAK_FROM).nominal() > constants.get(PEAK_TO).nominal()) {
            constants.reject(PEAK_FROM, Text.of("it must be at most peak_to.", "peak_to 以下にしてください。"));
        }
        Influences influences = new Influences(wall, KEYS, constants, SOURCE);
        Expr phi = wall.named("plane_strain_angle", "φ_ps", Unit.DEGREE)
                .label("Friction angle in plane strain", "平面ひずみのせん断抵抗角")
                .clause(SOURCE)
                .is(max(
                        wall.frictionAngle(),
                        constants.get(PLANE_SCALE).times(wall.frictionAngle()).minus(constants.get(PLANE_OFFSET))));
        Expr coefficient = wall.named("fill_coefficient", "K", Unit.ONE)
                .label("Coefficient of earth pressure at rest", "静止土圧係数")
                .is(constant(1).minus(Expr.sin(phi)));
        Expr atBase = Coefficients.overburden(wall, wall.height());
        Expr peak = wall.named("peak_stress", "σ_p", Unit.KPA)
                .label("Greatest horizontal stress on the reinforcement", "補強材が負担する水平応力の最大値")
                .clause(SOURCE)
                .is(coefficient
                        .times(atBase)
                        .over(2)
                        .times(influences.global())
                        .times(influences.facing(column -> column))
                        .times(influences.batter(phi))
                        .times(influences.cohesion(ratio ->
                                min(constant(1), max(constant(0), constant(1).minus(ratio))))));
        return influences
                .limits(this)
                .families(Text.of("geosynthetics", "ジオシンセティックス"), ReinforcedZone.Family.GEOSYNTHETIC)
                .around(wall.layers().stream()
                        .map(layer -> {
                            Expr depth = layer.named("relative_depth", "ζ", Unit.ONE)
                                    .label("Relative depth, with the surcharge as soil", "相対深さ（上載荷重を土の高さに換算）")
                                    .is(Coefficients.overburden(wall, layer.depth())
                                            .over(atBase));
                            return peak.times(layer.tributaryHeight())
                                    .times(influences.shape(layer).is(trapezoid(depth, constants)))
                                    .times(influences.local(layer, influences.globalStiffness));
                        })
                        .toList());
    }

    private static Expr trapezoid(Expr depth, Values constants) {
        Expr one = constant(1);
        Expr to = constants.get(PEAK_TO);
        Expr falling = one.minus(
                one.minus(constants.get(AT_BASE)).times(depth.minus(to)).over(one.minus(to)));
        return min(min(depth.over(constants.get(PEAK_FROM)), one), falling);
    }

    private static Input<Variable> share(String key, String symbol, double value) {
        return Influences.unconfirmed(key, symbol, Unit.ONE, Range.above(0).below(1), value);
    }
}
