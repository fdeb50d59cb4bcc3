package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.DEGREE;
import static org.dodai.api.Unit.KN_PER_M3;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.ONE;

import java.util.List;
import java.util.Map;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.soil.BasePressure;

/** The inputs that do not depend on a wall's shape: its soil, its loads and its design situations. */
final class WallInputs {
    static final Input<Variable> CONCRETE = Input.variable(
                    "concrete_unit_weight", "γ_c", KN_PER_M3, Range.from(5).to(50))
            .label("Unit weight of the concrete", "躯体の単位体積重量")
            .byDefault(23);

    static final Input<Variable> UNIT_WEIGHT = Input.variable(
                    "unit_weight", "γ", KN_PER_M3, Range.above(0).to(40))
            .label("Unit weight of the backfill", "裏込め土の単位体積重量")
            .example("{dist: normal, mean: 20, cov: 0.05}");
    static final Input<Variable> FRICTION_ANGLE = Input.variable(
                    "friction_angle", "φ", DEGREE, Range.above(0).below(90))
            .label("Friction angle of the backfill", "裏込め土のせん断抵抗角")
            .example("{dist: lognormal, mean: 35, cov: 0.1}");
    static final Input<Values> BACKFILL =
            Input.group("backfill", UNIT_WEIGHT, FRICTION_ANGLE).label("Backfill", "裏込め土");

    static final Input<Variable> SURCHARGE = Input.variable(
                    "surcharge", "q", KPA, Range.from(0).to(1000))
            .label("Traffic surcharge on the backfill", "上載荷重")
            .byDefault(10);

    static final Input<Variable> FRICTION = Input.variable(
                    "friction", "μ", ONE, Range.from(0).to(2))
            .label("Coefficient of friction under the base", "底面の摩擦係数")
            .example(0.6);
    static final Input<Variable> ALLOWABLE = Input.variable(
                    "allowable_pressure", "q_a0", KPA, Range.above(0).to(50_000))
            .label("Allowable bearing pressure, static", "常時の許容支持力度")
            .example(300);
    static final Input<Values> FOUNDATION =
            Input.group("foundation", FRICTION, ALLOWABLE).label("Ground under the base", "支持地盤");

    static final Input<BasePressure> PRESSURE = Input.choice("pressure_distribution", BasePressure.class)
            .label("Pressure under the base", "地盤反力の分布")
            .help(
                    "The standard's rule is the trapezoid; triangle reproduces the PWRI tables.",
                    "指針の規定は trapezoid です。triangle は土木研究所の表を再現します。")
            .byDefault("trapezoid");

    static final Input<Variable> KH = Input.variable(
                    "kh", "k_h", ONE, Range.from(0).to(5))
            .label("Horizontal seismic coefficient", "設計水平震度")
            .help("Above 0, the situation is seismic.", "0 より大きいと地震時として扱います。")
            .byDefault(0);
    static final Input<Variable> WALL_FRICTION = Input.variable(
                    "wall_friction", "δ", DEGREE, Range.from(0).below(90))
            .label("Wall friction angle", "壁面摩擦角")
            .defaultRule("2φ/3; seismic φ/2", "常時 2φ/3、地震時 φ/2");
    static final Input<Variable> ACTING_SURCHARGE = Input.variable(
                    "surcharge", "q_s", KPA, Range.from(0).to(1000))
            .label("Surcharge in this situation", "この状況での上載荷重")
            .defaultRule("q; seismic 0", "常時 q、地震時 0");
    static final Input<Variable> ECCENTRICITY_LIMIT = Input.variable(
                    "eccentricity_limit", "r_e", ONE, Range.above(0).to(0.5))
            .label("Allowed eccentricity over base width", "許容偏心量と底版幅の比")
            .defaultRule("1/6; seismic 1/3", "常時 1/6、地震時 1/3");
    static final Input<Variable> ACTING_ALLOWABLE = Input.variable(
                    "allowable_pressure", "q_a", KPA, Range.above(0).to(75_000))
            .label("Allowable bearing pressure", "許容支持力度")
            .defaultRule("the foundation's; seismic × 1.5", "常時は支持地盤の値、地震時はその 1.5 倍");

    static final Input<Double> SLIDING = required("sliding")
            .label("Required factor for sliding", "滑動の所要安全率")
            .defaultRule("1.5; seismic 1.2", "常時 1.5、地震時 1.2");
    static final Input<Double> ECCENTRICITY = required("eccentricity")
            .label("Required factor for eccentricity", "偏心量の所要安全率")
            .byDefault(1);
    static final Input<Double> OVERTURNING = required("overturning")
            .label("Required factor for overturning", "転倒の所要安全率")
            .defaultRule("1.5; seismic 1.2", "常時 1.5、地震時 1.2");
    static final Input<Double> BEARING = required("bearing")
            .label("Required factor for bearing", "支持力の所要安全率")
            .byDefault(1);
    static final Input<Values> REQUIRED = Input.group("required", SLIDING, ECCENTRICITY, OVERTURNING, BEARING);

    static final Input<Map<String, Values>> SITUATIONS = Input.named(
                    "situations",
                    Input.group(
                            "situation",
                            KH,
                            WALL_FRICTION,
                            ACTING_SURCHARGE,
                            ECCENTRICITY_LIMIT,
                            ACTING_ALLOWABLE,
                            REQUIRED))
            .label("Design situations", "設計状況")
            .byDefault("{static: {}}")
            .example("""
                    static: {}
                    # level2: {kh: 0.2}
                    """);

    static final List<Input<?>> ALL = List.of(CONCRETE, BACKFILL, SURCHARGE, FOUNDATION, PRESSURE, SITUATIONS);

    private WallInputs() {}

    private static Input<Double> required(String check) {
        return Input.number(check, ONE, Range.above(0).to(100));
    }
}
