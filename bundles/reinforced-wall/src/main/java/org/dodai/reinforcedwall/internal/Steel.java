package org.dodai.reinforcedwall.internal;

import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** What steel reinforcement has in common: its spacing, its yield strength and the section that corrosion takes. */
final class Steel {
    static final Unit MM = Unit.base("mm");
    static final Unit MPA = Unit.base("MPa");
    static final Expr METRES = constant(0.001, Unit.M.per(MM));

    private static final Unit MM2 = MM.power(2).named("mm²");
    private static final Unit MICRON = Unit.base("μm");
    private static final Unit YEAR = Unit.base("yr");

    static final Input<Variable> SPACING = Input.variable(
                    "horizontal_spacing", "S_h", Unit.M, Range.from(0.1).to(5))
            .label("Horizontal spacing", "補強材の水平間隔")
            .optional();

    private static final Input<Variable> YIELD = Input.variable(
                    "yield_strength_mpa", "f_y", MPA, Range.from(100).to(2000))
            .label("Yield strength", "降伏強度")
            .example(325);
    private static final Input<Variable> LOSS = Input.variable(
                    "corrosion_loss_mm", "Δt", MM, Range.from(0).to(10))
            .label("Thickness or diameter lost to corrosion", "腐食しろ（厚さまたは直径の減少量）")
            .defaultRule(
                    "Japanese 1 mm; FHWA from zinc_um and design_life_years",
                    "安全率法は 1 mm。FHWA は zinc_um と design_life_years から算定");
    private static final Input<Variable> ZINC = Input.variable(
                    "zinc_um", "t_z", MICRON, Range.from(0).to(500))
            .label("Thickness of the zinc coat", "亜鉛めっきの厚さ")
            .help(
                    "The rates of loss hold for fill of at least 3000 Ω·cm, pH 5 to 10, with at most 100 ppm of chlorides and 200 of sulfates.",
                    "腐食速度は、比抵抗 3000 Ω·cm 以上、pH 5～10、塩化物 100 ppm 以下、硫酸塩 200 ppm 以下の盛土材に対する値です。")
            .defaultRule("85", "85");
    private static final Input<Variable> LIFE = Input.variable(
                    "design_life_years", "t_d", YEAR, Range.from(0).to(300))
            .label("Design life", "設計供用期間")
            .defaultRule("75", "75");

    final Expr loss;

    private final Product product;

    Steel(ReinforcementKind.Setting setting) {
        product = setting.product();
        Values inputs = product.common;
        boolean byRates = inputs.isGiven(ZINC) || inputs.isGiven(LIFE);
        if (byRates && inputs.isGiven(LOSS)) {
            inputs.reject(
                    LOSS,
                    Text.of(
                            "give this, or zinc_um and design_life_years, but not both.",
                            "これと zinc_um・design_life_years は同時に指定できません。"));
        }
        loss = byRates || (setting.code().isFhwa() && !inputs.isGiven(LOSS))
                ? corroded(inputs)
                : inputs.getOr(LOSS.unconfirmed(), constant(1));
    }

    /** Returns the inputs that all layers share, after a kind's own. */
    static List<Input<?>> inputs(Input<?>... own) {
        return Stream.concat(Stream.of(own), Stream.of(YIELD, LOSS, ZINC, LIFE)).toList();
    }

    static Input<Variable> size(String key, String symbol, double least, double most) {
        return Input.variable(key, symbol, MM, Range.from(least).to(most)).optional();
    }

    Expr spacing(Level level) {
        return product.require(level, SPACING);
    }

    Expr remaining(Expr size) {
        return Expr.max(size.minus(loss), constant(0));
    }

    Expr roundArea(Expr diameter) {
        return remaining(diameter).squared().times(Math.PI).over(4);
    }

    /** Returns the long-term strength per metre of wall, from the section of one strip, mat or bar. */
    Expr strength(Level level, Expr section) {
        Expr area = level.named("corroded_area", "A_c", MM2)
                .label("Section after corrosion", "腐食後の断面積")
                .is(section);
        return ReinforcementKind.strength(level)
                .is(product.common
                        .get(YIELD)
                        .times(area)
                        .times(constant(0.001, Unit.KN.per(MPA.times(MM2))))
                        .over(spacing(level)));
    }

    private static Expr corroded(Values inputs) {
        Text source = Text.plain("FHWA GEC 11");
        Unit rate = MICRON.per(YEAR);
        Expr zinc = inputs.getOr(ZINC, constant(85));
        Expr early = Expr.min(zinc, constant(30));
        Expr protectedFor = Quantity.named("zinc_life", "t_p", YEAR)
                .label("Life of the zinc", "亜鉛めっきの寿命")
                .clause(source)
                .is(early.over(constant(15, rate)).plus(zinc.minus(early).over(constant(4, rate))));
        return Quantity.named("corrosion_loss_mm", "Δt", MM)
                .label("Steel lost from both faces", "両面の腐食量")
                .clause(source)
                .is(constant(0.012, MM.per(YEAR))
                        .times(2)
                        .times(Expr.max(inputs.getOr(LIFE, constant(75)).minus(protectedFor), constant(0))));
    }
}
