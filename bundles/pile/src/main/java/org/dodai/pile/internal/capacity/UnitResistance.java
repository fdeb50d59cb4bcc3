package org.dodai.pile.internal.capacity;

import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.pile.internal.formula.Evidence;
import org.dodai.pile.internal.formula.Expression;
import org.dodai.pile.internal.formula.PileFormula;
import org.dodai.pile.internal.formula.Rule;
import org.dodai.pile.internal.formula.Rules;
import org.dodai.soil.Ground;
import org.dodai.soil.SoilClass;

/**
 * The friction of one layer, or the resistance under the tip, in kPa.
 *
 * @param working the rule's text, or why there is none
 * @param cap on the resistance; NaN if there is none
 * @param typed whether the case gives the value itself
 */
record UnitResistance(
        Ground.Layer layer,
        Scope scope,
        Quantity stress,
        Optional<Rule> rule,
        PileFormula.Limits limits,
        Text working,
        double cap,
        boolean typed) {

    static UnitResistance onShaft(Site site, Ground.Layer layer) {
        return of(site, layer, false);
    }

    static UnitResistance atTip(Site site) {
        UnitResistance tip = of(site, site.ground().layerAt(site.pile().tip()), true);
        tip.warnIfIdle(site, PileKeys.TIP_N, "N", "N_0");
        tip.warnIfIdle(site, PileKeys.BEARING_TOP, "Lb");
        return tip;
    }

    /** No refusal, since the same case may use the key at another length or under another formula. */
    private void warnIfIdle(Site site, Input<?> key, String... names) {
        if (site.inputs().isGiven(key) && Stream.of(names).noneMatch(scope::hasUsed)) {
            site.warnings()
                    .add(Text.of(
                            "{0} has no effect: the tip's resistance in {1} does not depend on it.",
                            "{0} は結果に影響しません。{1}の先端支持力の算定に使われないためです。", key.key(), layer.describe()));
        }
    }

    private static UnitResistance of(Site site, Ground.Layer layer, boolean atTip) {
        PileFormula formula = site.formula();
        Rules rules = atTip ? formula.tip().rules() : formula.shaft().rules();
        PileFormula.Limits general =
                atTip ? formula.tip().limits() : formula.shaft().limits();
        Optional<Rule> found = rules.find(layer.soil(), PileKeys.of(layer, PileKeys.TEXTURE));
        PileFormula.Limits limits = new PileFormula.Limits(
                found.flatMap(Rule::nMax).orElse(general.max()), general.min(), general.zeroBelow());
        Scope scope = new Scope(site, layer, atTip, limits);
        Quantity.Definition stress = atTip
                ? scope.quantity("unit_resistance", "q", Unit.KPA, Text.of("unit resistance", "極限支持力度"))
                : scope.quantity("friction", "f", Unit.KPA, Text.of("unit friction", "周面摩擦力度"));
        Input<Variable> key = atTip ? PileKeys.END_BEARING : PileKeys.FRICTION;
        Optional<Variable> typed = PileKeys.of(layer, key);
        if (typed.isPresent()) {
            return new UnitResistance(
                    layer, scope, stress.is(typed.get()), found, limits, Text.of("given", "指定値"), Double.NaN, true);
        }
        Text place = atTip
                ? Text.of("the tip in {0}", "{0}の先端", layer.describe())
                : Text.of("the shaft in {0}", "{0}の周面", layer.describe());
        if (found.isEmpty()) {
            noRule(site, layer, place, key);
            return new UnitResistance(
                    layer,
                    scope,
                    stress.is(Expr.constant(0)),
                    found,
                    limits,
                    Text.of("no rule", "算定式なし"),
                    Double.NaN,
                    false);
        }
        Rule rule = found.get();
        Expression expression =
                rule.withCu().filter(given -> layer.cu().isPresent()).orElse(rule.value());
        Optional<Expr> cap = rule.max().map(max -> max.with(scope::value, Unit.KPA));
        Expr bare = expression.with(scope::value, Unit.KPA);
        Expr value = cap.map(max -> Expr.min(bare, max)).orElse(bare);
        if (!(value.nominal() > 0) && (atTip || value.nominal() != 0)) {
            site.warnings()
                    .add(Text.of(
                            "For {0}, the formula {1} gives {2} kPa, so no resistance is counted.",
                            "{0}は算定式 {1} の値が {2} kPa となるため、支持力を考慮しません。", place, expression.text(), value.nominal()));
        }
        if (scope.usedN().isPresent() && !rule.validN().equals(Range.ANY)) {
            warnOutside(site, place, scope.mean(general).n().nominal(), rule.validN());
        }
        warnOfBasis(site, layer, rules, rule);
        Expr counted = value.nominal() < 0 ? Expr.max(value, Expr.constant(0)) : value;
        return new UnitResistance(
                layer,
                scope,
                stress.clause(formula.about().title()).is(counted),
                found,
                limits,
                Text.plain(expression.text()),
                cap.map(Expr::nominal).orElse(Double.NaN),
                false);
    }

    private static void noRule(Site site, Ground.Layer layer, Text place, Input<Variable> key) {
        if (layer.soil() == SoilClass.ROCK) {
            throw new InputException(Text.of(
                    "{0} is in rock, for which the formula has no rule. Give the layer {1} in kPa, or another soil.",
                    "{0}は岩で、算定式の対象外です。層に {1}（kPa）を指定するか、soil を変更してください。", place, key.key()));
        }
        site.warnings()
                .add(Text.of(
                        "No resistance is counted for {0}: the formula has no rule for the class \"{1}\". To count it, give the layer another soil, or {2}.",
                        "{0}は、分類「{1}」の算定式がないため支持力を考慮しません。考慮するには、層の soil を変更するか {2} を指定してください。",
                        place,
                        layer.soil().label(),
                        key.key()));
    }

    private static void warnOutside(Site site, Text place, double n, Range valid) {
        if (!valid.contains(n)) {
            site.warnings()
                    .add(Text.of(
                            "For {0}, N is {1}, and the formula was made for an N of {2}.",
                            "{0}の N 値 {1} は、算定式の適用範囲（{2}）の外です。", place, Numbers.brief(n, 3), valid.describe(Unit.ONE)));
        }
    }

    private static void warnOfBasis(Site site, Ground.Layer layer, Rules rules, Rule rule) {
        if (rule.evidence() == Evidence.UNCONFIRMED) {
            site.warnings()
                    .add(Text.of(
                            "This result rests on unconfirmed coefficients of \"{0}\". Check those on the sheet against the source.",
                            "「{0}」の出典未確認の係数を用いています。計算書の係数を原典と照合してください。",
                            site.formula().about().title()));
        }
        if (rules.hasTextures()
                && !layer.name().isEmpty()
                && PileKeys.of(layer, PileKeys.TEXTURE).isEmpty()) {
            site.warnings()
                    .add(Text.of(
                            "The formula tells silty, sandy and clayey soils apart. A layer with no texture is taken as clean sand or pure clay.",
                            "この算定式はシルト質・砂質・粘土質を区別します。texture の指定がない層は、純粋な砂または粘土として扱います。"));
        }
    }
}
