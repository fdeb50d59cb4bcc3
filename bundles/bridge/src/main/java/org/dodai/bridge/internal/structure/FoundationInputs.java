package org.dodai.bridge.internal.structure;

import static org.dodai.api.Unit.KN;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;
import static org.dodai.bridge.internal.pier.Specifications.MM2;
import static org.dodai.bridge.internal.pier.Specifications.MPA;

import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.bridge.internal.model.PileGroup;
import org.dodai.bridge.internal.model.SpringRules;

/** The keys of the footing and the piles. */
final class FoundationInputs {
    static final Input<Variable> THICKNESS = Input.variable(
                    "thickness", "t_F", M, Range.from(0.2).to(10))
            .label("Thickness of the footing", "フーチングの厚さ")
            .example(2.2);
    static final Input<Variable> EDGE = Input.variable(
                    "edge", "e_F", M, Range.above(0).to(10))
            .label("Centres of the outer piles to the edge", "最外周の杭中心から縁端までの距離")
            .defaultRule("the diameter of a pile", "杭径と同じ");
    static final Input<Values> FOOTING = Input.group("footing", THICKNESS, EDGE).label("Rigid footing", "フーチング（剛体）");

    static final Input<Variable> DIAMETER = Input.variable(
                    "diameter", "D_p", M, Range.from(0.3).to(5))
            .label("Diameter of a pile", "杭径")
            .example(1.2);
    static final Input<Double> LENGTH = Input.number("length", M, Range.from(2).to(100))
            .label("Length of a pile", "杭長")
            .example(20);
    static final Input<Double> HEAD_DEPTH = Input.number(
                    "head_depth", M, Range.from(0).to(50))
            .label("Depth of the pile heads, at the base of the footing", "杭頭（フーチング下面）の深さ")
            .byDefault(0);
    static final Input<Long> ROWS = Input.whole("rows", 1, 12)
            .label("Rows, one behind another along the load", "載荷方向の杭列数")
            .example(3);
    static final Input<Long> PER_ROW = Input.whole("per_row", 1, 30)
            .label("Piles in each row", "1 列当たりの杭本数")
            .example(3);
    static final Input<Variable> SPACING = Input.variable(
                    "spacing", "s_x", M, Range.above(0).to(30))
            .label("Spacing of the rows", "載荷方向の杭中心間隔")
            .defaultRule("2.5 diameters", "杭径の 2.5 倍");
    static final Input<Variable> SPACING_ACROSS = Input.variable(
                    "spacing_across", "s_y", M, Range.above(0).to(30))
            .label("Spacing within a row", "載荷直角方向の杭中心間隔")
            .defaultRule("that of the rows", "載荷方向と同じ");
    static final Input<Variable> CONCRETE = Input.variable(
                    "concrete_strength_mpa", "σ_ck,p", MPA, Range.from(5).to(80))
            .label("Strength of the piles' concrete", "杭のコンクリートの設計基準強度")
            .byDefault(24);
    static final Input<Variable> STEEL = Input.variable(
                    "steel_yield_mpa", "σ_sy,p", MPA, Range.from(100).to(1500))
            .label("Yield stress of the piles' main bars", "杭の軸方向鉄筋の降伏点")
            .byDefault(345);
    static final Input<Variable> HOOP_STEEL = Input.variable(
                    "yield_mpa", "σ_hy,p", MPA, Range.from(100).to(1500))
            .label("Yield stress of the piles' hoops", "杭の帯鉄筋の降伏点")
            .defaultRule("that of the main bars", "軸方向鉄筋と同じ");

    static final Input<Long> BAR_COUNT =
            Input.whole("count", 6, 200).label("Bars in one pile", "杭 1 本の鉄筋本数").example(28);
    static final Input<Variable> BAR_AREA = Input.variable(
                    "area_mm2", "a_s,p", MM2, Range.from(5).to(20_000))
            .label("Area of one main bar", "軸方向鉄筋 1 本の断面積")
            .example(956.6);
    static final Input<Variable> COVER = Input.variable(
                    "cover", "c_p", M, Range.from(0.02).to(1))
            .label("Cover to the centres of the main bars", "軸方向鉄筋の中心までのかぶり")
            .byDefault(0.15);
    static final Input<Values> BARS =
            Input.group("bars", BAR_COUNT, BAR_AREA, COVER).label("Main bars, in one ring", "軸方向鉄筋（1 重）");
    static final Input<Variable> HOOP_AREA = Input.variable(
                    "area_mm2", "a_h,p", MM2, Range.from(0).to(10_000))
            .label("Area of one hoop bar", "帯鉄筋 1 本の断面積")
            .example(286.5);
    static final Input<Variable> HOOP_SPACING = Input.variable(
                    "spacing", "s_p", M, Range.from(0.005).to(2))
            .label("Spacing of the hoops", "帯鉄筋の間隔")
            .example(0.125);
    static final Input<Values> HOOPS =
            Input.group("hoops", HOOP_AREA, HOOP_SPACING, HOOP_STEEL).label("Hoops", "帯鉄筋");

    static final Input<SpringRules.Lateral> LATERAL = Input.choice("lateral", SpringRules.Lateral.class)
            .label("Rule for the lateral springs", "水平地盤ばねの算定法")
            .byDefault("dang");
    static final Input<Variable> GROUP_FACTOR = Input.variable(
                    "group_factor", "η_k", ONE, Range.above(0).to(2))
            .label("Group factor on kH, under the rule dang", "群杭効果による kH の低減率（dang の場合）")
            .defaultRule("0.45", "0.45");
    static final Input<Variable> TIP_RESISTANCE = Input.variable(
                    "tip_resistance", "q_d", KPA, Range.from(0).to(30_000))
            .label("Ultimate pressure under the tip", "杭先端の極限支持力度")
            .defaultRule("3000, for sand with N of 30 or more", "3000（N 値 30 以上の砂質土）");
    static final Input<Variable> AXIAL_STIFFNESS = Input.variable(
                    "axial_stiffness", "K_V0", KN_PER_M, Range.from(1000).to(1e8))
            .label("Axial spring of one pile", "杭 1 本の軸方向ばね定数")
            .defaultRule("(0.031 L/D − 0.15) A E / L", "(0.031 L/D − 0.15) A E / L");
    static final Input<Variable> PUSH = Input.variable(
                    "push_resistance", "R_u", KN, Range.above(0).to(1e6))
            .label("Resistance of the ground to pushing one pile", "地盤から決まる杭 1 本の極限支持力")
            .defaultRule("tip and skin friction", "先端支持力と周面摩擦力の和");
    static final Input<Variable> PULL = Input.variable(
                    "pull_resistance", "P_t", KN, Range.from(0).to(1e6))
            .label("Resistance of the ground to pulling one pile", "地盤から決まる杭 1 本の極限引抜き力")
            .defaultRule("skin friction and the buoyant weight of the pile", "周面摩擦力と杭の有効重量の和");
    static final Input<Double> CELL = Input.number(
                    "cell_length", M, Range.from(0.05).to(1))
            .label("Longest cell of a pile", "杭の分割長の上限")
            .byDefault(PileGroup.CELL);
    static final Input<Values> SPRINGS = Input.group(
                    "springs", LATERAL, GROUP_FACTOR, TIP_RESISTANCE, AXIAL_STIFFNESS, PUSH, PULL, CELL)
            .label("Springs of the ground", "地盤ばね");

    static final Input<Variable> FLEXURE_FACTOR =
            factor("flexure", "θ_M,p").label("Model factor on every moment of a pile", "杭の曲げモーメントに乗じる係数");
    static final Input<Variable> SHEAR_FACTOR =
            factor("shear", "θ_S,p").label("Model factor on the shear capacity of a pile", "杭のせん断耐力に乗じる係数");
    static final Input<Variable> LATERAL_FACTOR = factor("lateral_stiffness", "θ_kH")
            .label("Model factor on kH", "水平地盤反力係数に乗じる係数")
            .help(
                    "Under the rule dang, tests give a mean of 1.39 and a COV of 0.849.",
                    "dang の式では、実験値と計算値の比の平均は 1.39、変動係数は 0.849 です。");
    static final Input<Variable> PRESSURE_FACTOR =
            factor("limit_pressure", "θ_pu").label("Model factor on the limit pressure", "水平地盤反力度の上限値に乗じる係数");
    static final Input<Variable> AXIAL_FACTOR =
            factor("axial_stiffness", "θ_KV").label("Model factor on the axial spring", "軸方向ばね定数に乗じる係数");
    static final Input<Variable> PUSH_FACTOR =
            factor("push_resistance", "θ_R").label("Model factor on the resistance to pushing", "極限支持力に乗じる係数");
    static final Input<Variable> PULL_FACTOR =
            factor("pull_resistance", "θ_T").label("Model factor on the resistance to pulling", "極限引抜き力に乗じる係数");
    static final Input<Values> MODEL_FACTORS = Input.group(
                    "model_factors",
                    FLEXURE_FACTOR,
                    SHEAR_FACTOR,
                    LATERAL_FACTOR,
                    PRESSURE_FACTOR,
                    AXIAL_FACTOR,
                    PUSH_FACTOR,
                    PULL_FACTOR)
            .label("True over calculated values of the piles and their springs", "杭と地盤ばねの真値と計算値の比")
            .help("Give them distributions for a reliability analysis.", "信頼性解析では確率分布を与えます。");

    static final Input<Values> PILES = Input.group(
                    "piles",
                    DIAMETER,
                    LENGTH,
                    HEAD_DEPTH,
                    ROWS,
                    PER_ROW,
                    SPACING,
                    SPACING_ACROSS,
                    CONCRETE,
                    STEEL,
                    BARS,
                    HOOPS,
                    SPRINGS,
                    MODEL_FACTORS)
            .label("Cast-in-place piles, fixed in the footing", "場所打ち杭（杭頭剛結）");

    private FoundationInputs() {}

    private static Input<Variable> factor(String key, String symbol) {
        return Input.variable(key, symbol, ONE, Range.above(0).to(100)).defaultRule("1", "1");
    }
}
