package org.dodai.soil.internal.slope;

import java.util.List;
import java.util.Map;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The keys of a {@code slope}. */
final class SlopeInputs {
    private static final Range PLACE = Range.from(-1e7).to(1e7);
    private static final Range WEIGHT = Range.above(0).to(40);

    static final Input<List<List<Variable>>> TOP =
            points("top").label("Top of the layer, as points [x, y]", "層の上面の点 [x, y]");
    static final Input<List<List<Variable>>> OUTLINE =
            points("outline").label("Outline of the zone, as points [x, y]", "領域の外形の点 [x, y]");
    static final Input<Variable> UNIT_WEIGHT =
            Input.variable("unit_weight", "γ", Unit.KN_PER_M3, WEIGHT).label("Unit weight", "単位体積重量");
    static final Input<Variable> SATURATED = Input.variable("saturated_unit_weight", "γ_sat", Unit.KN_PER_M3, WEIGHT)
            .label("Unit weight under the water table", "飽和単位体積重量")
            .defaultRule("unit_weight", "unit_weight");
    static final Input<Variable> COHESION = Input.variable("cohesion", "c", Unit.KPA, Range.from(0))
            .label("Cohesion", "粘着力")
            .byDefault(0);
    static final Input<Variable> FRICTION = Input.variable(
                    "friction_angle", "φ", Unit.DEGREE, Range.from(0).to(60))
            .label("Friction angle", "せん断抵抗角");
    static final Input<Variable> RU = Input.variable(
                    "ru", "r_u", Unit.ONE, Range.from(0).to(1))
            .label("Pore pressure over overburden, in place of the water table", "間隙水圧比（地下水位に代えて使用）")
            .optional();
    static final Input<List<Values>> LAYERS = Input.list(
                    "layers", Input.group("layer", TOP, UNIT_WEIGHT, SATURATED, COHESION, FRICTION, RU))
            .label("Soils from the ground down", "土層（地表から順に）")
            .help("The first top is the ground.", "最初の層の上面が地表です。")
            .example("""
                    - top: [[0, 0], [15, 0], [30, 8], [55, 8]]
                      unit_weight: 19
                      cohesion: {dist: lognormal, mean: 10, cov: 0.3}
                      friction_angle: {dist: lognormal, mean: 25, cov: 0.1}
                    """);
    static final Input<List<Values>> ZONES = Input.list(
                    "zones", Input.group("zone", OUTLINE, UNIT_WEIGHT, SATURATED, COHESION, FRICTION, RU))
            .label("Other soils inside polygons", "多角形で指定する別の土")
            .optional();
    static final Input<Variable> FLOOR = Input.variable("floor", "y_0", Unit.M, PLACE)
            .label("Level below which no surface goes", "すべり面の下限の高さ")
            .defaultRule("as far below the lowest ground as the section is wide", "地表の最低点から断面の幅だけ下")
            .example(-10);

    static final Input<List<List<Variable>>> WATER_TABLE = points("water_table")
            .label("Piezometric line, as points [x, y]", "地下水位の点 [x, y]")
            .optional();
    static final Input<Variable> WATER_RISE = Input.variable("water_rise", "Δh", Unit.M, Range.ANY)
            .label("Rise of the whole water table", "地下水位全体の上昇量")
            .optional();
    static final Input<Variable> WATER_WEIGHT = Input.variable(
                    "water_unit_weight", "γ_w", Unit.KN_PER_M3, Range.from(9).to(13))
            .label("Unit weight of water", "水の単位体積重量")
            .defaultRule("9.81", "9.81");

    static final Input<Variable> FROM =
            Input.variable("from", "x_a", Unit.M, PLACE).label("From x", "始点の x");
    static final Input<Variable> TO = Input.variable("to", "x_b", Unit.M, PLACE).label("To x", "終点の x");
    static final Input<Variable> PRESSURE =
            Input.variable("pressure", "q", Unit.KPA, Range.from(0)).label("Pressure", "載荷重");
    static final Input<Boolean> TRAFFIC =
            Input.flag("traffic").label("Left out in an earthquake", "地震時には除く").byDefault("false");
    static final Input<List<Values>> LOADS = Input.list("loads", Input.group("load", FROM, TO, PRESSURE, TRAFFIC))
            .label("Loads on the ground", "地表の載荷重")
            .optional();

    static final Input<Variable> LEVEL =
            Input.variable("level", "y", Unit.M, PLACE).label("Level", "高さ");
    static final Input<Variable> FACE = FROM.label("x of the end at the face", "のり面側の端の x");
    static final Input<Variable> END = TO.label("x of the buried end", "奥側の端の x");
    static final Input<Variable> STRENGTH =
            Input.variable("strength", "T", Unit.KN_PER_M, Range.from(0)).label("Long-term strength", "設計引張強さ");
    static final Input<Variable> PULLOUT = Input.variable(
                    "pullout_friction", "tan δ", Unit.ONE, Range.from(0).to(5))
            .label("Friction on each face", "補強材の片面の摩擦係数")
            .defaultRule("no pullout", "引抜きを考慮しない");
    static final Input<Variable> CONNECTION = Input.variable("connection", "T_c", Unit.KN_PER_M, Range.from(0))
            .label("Strength of the face end, with pullout_friction", "のり面側の端の連結強さ（pullout_friction と併用）")
            .defaultRule("strength", "strength");
    static final Input<List<Values>> REINFORCEMENT = Input.list(
                    "reinforcement", Input.group("layer", LEVEL, FACE, END, STRENGTH, PULLOUT, CONNECTION))
            .label("Horizontal layers of reinforcement", "水平に敷設した補強材")
            .optional();

    static final Input<Variable> KH = Input.variable(
                    "kh", "k_h", Unit.ONE, Range.from(0).to(2))
            .label("Horizontal seismic coefficient", "設計水平震度")
            .byDefault(0);
    static final Input<Double> GLOBAL = Input.number("global", Unit.ONE, Range.above(0))
            .label("Required factor", "所要安全率")
            .defaultRule("1.2, or 1.0 in an earthquake", "常時 1.2、地震時 1.0");
    static final Input<Values> REQUIRED = Input.group("required", GLOBAL).label("Required factors", "所要安全率");
    static final Input<Map<String, Values>> SITUATIONS = Input.named(
                    "situations", Input.group("situation", KH, REQUIRED))
            .label("Design situations", "設計状況")
            .byDefault("{static: {}}");

    private SlopeInputs() {}

    private static Input<List<List<Variable>>> points(String key) {
        return Input.list(
                key,
                Input.list(
                        "point",
                        Input.variable("coordinate", "x, y", Unit.M, PLACE).label("Coordinate", "座標")));
    }
}
