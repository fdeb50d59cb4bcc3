package org.dodai.bridge.internal.pier;

import static org.dodai.api.Unit.KN;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;
import static org.dodai.bridge.internal.pier.Specifications.MPA;

import java.util.List;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The keys of a pier, for every structure type that has one. */
public final class PierInputs {
    public static final Input<Variable> HEIGHT = Input.variable(
                    "height", "h", M, Range.from(0.1).to(150))
            .label("Height from the base to the inertia force of the superstructure", "橋脚基部から上部構造の慣性力作用位置までの高さ")
            .example(10);
    public static final Input<Variable> SUPERSTRUCTURE = Input.variable(
                    "superstructure_weight", "W_U", KN, Range.above(0).to(1e6))
            .label("Weight of the superstructure on this pier", "橋脚が支持する上部構造の重量")
            .example(4500);
    static final Input<Variable> PIER_WEIGHT = Input.variable(
                    "pier_weight", "W_P", KN, Range.from(0).to(1e6))
            .label("Weight of the pier", "橋脚の重量")
            .defaultRule("24.5 kN/m³ × area × height", "24.5 kN/m³ × 断面積 × 高さ");
    public static final Input<Variable> CONCRETE = Input.variable(
                    "concrete_strength_mpa", "σ_ck", MPA, Range.from(5).to(150))
            .label("Strength of the concrete", "コンクリートの設計基準強度")
            .byDefault(24);
    public static final Input<Variable> STEEL = Input.variable(
                    "steel_yield_mpa", "σ_sy", MPA, Range.from(100).to(1500))
            .label("Yield stress of the main bars", "軸方向鉄筋の降伏点")
            .byDefault(345);
    static final Input<Variable> HOOP_STEEL = Input.variable(
                    "hoop_yield_mpa", "σ_hy", MPA, Range.from(100).to(1500))
            .label("Yield stress of the hoops", "帯鉄筋の降伏点")
            .defaultRule("that of the main bars", "軸方向鉄筋と同じ");

    static final Input<Variable> MODULUS = Input.variable(
                    "concrete_modulus_mpa", "E_c", MPA, Range.from(5000).to(100_000))
            .label("Modulus of the concrete", "コンクリートのヤング係数")
            .defaultRule("from the table, by strength", "設計基準強度に応じた表の値")
            .unconfirmed();
    static final Input<Variable> CRACKING_STRESS = Input.variable(
                    "cracking_stress_mpa", "σ_bt", MPA, Range.from(0).to(20))
            .label("Tensile strength of the concrete in bending", "コンクリートの曲げ引張強度")
            .defaultRule("0.23 σck^(2/3)", "0.23 σck^(2/3)")
            .unconfirmed();
    static final Input<Variable> HINGE = Input.variable(
                    "hinge_length", "L_p", M, Range.above(0).to(15))
            .label("Length of the plastic hinge", "塑性ヒンジ長")
            .defaultRule("0.2 h − 0.1 D, within 0.1 D to 0.5 D", "0.2 h − 0.1 D（0.1 D～0.5 D）")
            .unconfirmed();
    static final Input<Variable> SHEAR_STRESS = Input.variable(
                    "shear_stress_mpa", "τ_c", MPA, Range.from(0).to(3))
            .label("Mean shear stress that the concrete carries", "コンクリートが負担できる平均せん断応力度")
            .defaultRule("from the table, by strength", "設計基準強度に応じた表の値")
            .unconfirmed();
    static final Input<Variable> DEPTH_FACTOR = Input.variable(
                    "depth_factor", "c_e", ONE, Range.above(0).to(2))
            .label("Factor on shear for the effective depth", "有効高に関する補正係数")
            .defaultRule("from the table, by effective depth", "有効高に応じた表の値")
            .unconfirmed();
    static final Input<Variable> STEEL_FACTOR = Input.variable(
                    "steel_factor", "c_pt", ONE, Range.above(0).to(2))
            .label("Factor on shear for the tension steel", "軸方向引張鉄筋比に関する補正係数")
            .defaultRule("from the table, by tension steel", "引張鉄筋比に応じた表の値")
            .unconfirmed();
    static final Input<Values> CONSTANTS = Input.group(
                    "constants", MODULUS, CRACKING_STRESS, HINGE, SHEAR_STRESS, DEPTH_FACTOR, STEEL_FACTOR)
            .label("Values in place of those of the Specifications", "道路橋示方書の値に代える定数");

    static final Input<Variable> FLEXURE_FACTOR =
            factor("flexure", "θ_M").label("Model factor on every moment", "曲げモーメントに乗じる係数");
    static final Input<Variable> SHEAR_FACTOR =
            factor("shear", "θ_S").label("Model factor on the shear capacity", "せん断耐力に乗じる係数");
    static final Input<Variable> DISPLACEMENT_FACTOR =
            factor("ultimate_displacement", "θ_δ").label("Model factor on the ultimate displacement", "終局変位に乗じる係数");
    static final Input<Values> MODEL_FACTORS = Input.group(
                    "model_factors", FLEXURE_FACTOR, SHEAR_FACTOR, DISPLACEMENT_FACTOR)
            .label("True over calculated capacities of the pier", "橋脚の耐力・変形性能の真値と計算値の比")
            .help("Give them distributions for a reliability analysis.", "信頼性解析では確率分布を与えます。");

    private PierInputs() {}

    public static List<Input<?>> all() {
        return List.of(
                HEIGHT,
                SUPERSTRUCTURE,
                PIER_WEIGHT,
                CONCRETE,
                STEEL,
                HOOP_STEEL,
                SectionInputs.SECTION,
                MODEL_FACTORS,
                CONSTANTS);
    }

    private static Input<Variable> factor(String key, String symbol) {
        return Input.variable(key, symbol, ONE, Range.above(0).to(10)).defaultRule("1", "1");
    }
}
