package org.dodai.bridge.internal.capacity;

import static org.dodai.api.Unit.KN_PER_M3;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;

import java.util.List;
import java.util.Map;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.bridge.internal.model.Site;
import org.dodai.bridge.internal.model.SoilLayer;

/** The keys of the grounds: each is uniform sand on a bearing layer. */
final class GroundInputs {
    private static final Input<Double> N = Input.number(
                    "n_value", ONE, Range.from(1).to(60))
            .label("Mean N-value of the sand", "砂層の平均 N 値")
            .example(16);
    private static final Input<Double> PERIOD = Input.number(
                    "period", Unit.SECOND, Range.from(0.05).to(2))
            .label("Natural period of the ground", "地盤の固有周期")
            .help("It gives the thickness, T Vs / 4 with Vs = 80 N^(1/3).", "層厚を T Vs / 4（Vs = 80 N^(1/3)）から求めます。")
            .example(0.27);
    private static final Input<Double> WEIGHT = weight("unit_weight", 18).label("Unit weight of the sand", "砂層の単位体積重量");
    private static final Input<Double> FRICTION = Input.number(
                    "friction_angle", Unit.DEGREE, Range.from(20).to(45))
            .label("Friction angle of the sand", "砂層のせん断抵抗角")
            .defaultRule("15 + √(15 N), at most 45", "15 + √(15 N)、45 以下")
            .unconfirmed();
    static final Input<Map<String, Values>> GROUNDS = Input.named(
                    "grounds",
                    Input.group("ground", N, PERIOD, WEIGHT, FRICTION).label("Ground", "地盤"))
            .label("Grounds", "設計対象地盤")
            .byDefault(
                    "{ground1: {n_value: 16.44, period: 0.273}, ground2: {n_value: 14.09, period: 0.287}, ground3: {n_value: 17.45, period: 0.255}}");

    private static final Input<Double> BEARING_N = Input.number(
                    "bearing_n_value", ONE, Range.from(10).to(300))
            .label("N-value of the bearing layer", "支持層の N 値")
            .byDefault(50);
    private static final Input<Double> BEARING_VELOCITY = Input.number(
                    "bearing_shear_velocity",
                    M.per(Unit.SECOND).named("m/s"),
                    Range.from(100).to(3000))
            .label("Shear-wave velocity of the bearing layer", "支持層のせん断波速度")
            .byDefault(300);
    private static final Input<Double> BEARING_WEIGHT =
            weight("bearing_unit_weight", 20).label("Unit weight of the bearing layer", "支持層の単位体積重量");
    private static final Input<Double> WATER = Input.number(
                    "water_depth", M, Range.from(0).to(200))
            .label("Depth of the water table below the footing", "フーチング下面からの地下水位の深さ")
            .byDefault(0);
    private static final Input<Double> MODULUS = Input.number(
                    "modulus_per_n", KPA, Range.from(100).to(20_000))
            .label("Deformation modulus E0 over N", "変形係数 E0 と N 値の比")
            .byDefault(SoilLayer.MODULUS_PER_N);
    private static final Input<Double> STRAIN = Input.number(
                    "reference_strain", ONE, Range.from(1e-5).to(1))
            .label("Shear strain at which the secant modulus has halved", "規準ひずみ")
            .byDefault(Site.REFERENCE_STRAIN)
            .unconfirmed();
    private static final Input<Double> DAMPING = Input.number(
                    "damping_ratio", ONE, Range.from(0).to(0.3))
            .label("Viscous damping of the soil", "地盤の粘性減衰定数")
            .byDefault(Site.DAMPING_RATIO);
    static final Input<Values> SOIL = Input.group(
                    "soil", BEARING_N, BEARING_VELOCITY, BEARING_WEIGHT, WATER, MODULUS, STRAIN, DAMPING)
            .label("What the grounds share", "各地盤に共通の条件");

    private GroundInputs() {}

    static Site site(Values ground, Values soil) {
        double n = ground.get(N);
        double thickness = Site.uniformSand(n, ground.get(PERIOD)).bedrockDepth();
        SoilLayer sand = SoilLayer.sand(thickness, n, ground.get(WEIGHT));
        SoilLayer bearing = SoilLayer.sand(Double.POSITIVE_INFINITY, soil.get(BEARING_N), soil.get(BEARING_WEIGHT))
                .withShearVelocity(soil.get(BEARING_VELOCITY));
        return new Site(
                List.of(
                        adjusted(sand, ground.getOr(FRICTION, sand.frictionAngle()), soil.get(MODULUS)),
                        adjusted(bearing, bearing.frictionAngle(), soil.get(MODULUS))),
                soil.get(WATER),
                0,
                soil.get(STRAIN),
                soil.get(DAMPING));
    }

    private static SoilLayer adjusted(SoilLayer layer, double frictionAngle, double modulusPerN) {
        return new SoilLayer(
                layer.bottom(),
                false,
                layer.n(),
                layer.unitWeight(),
                frictionAngle,
                0,
                modulusPerN * layer.n(),
                layer.shearVelocity(),
                layer.skinFriction());
    }

    private static Input<Double> weight(String key, double byDefault) {
        return Input.number(key, KN_PER_M3, Range.from(12).to(26)).byDefault(byDefault);
    }
}
