package org.dodai.pile.internal.capacity;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.pile.internal.formula.PileFormula;
import org.dodai.soil.Ground;

/** What the names of a formula stand for in one layer or at the tip. Each is worked out only if a rule uses it. */
final class Scope {
    private static final double STANDARD_ENERGY = 60;

    private static final PileFormula.Window NEXT_TEST = new PileFormula.Window(0, 1, PileFormula.Measure.TESTS, false);

    private final Site site;
    private final Ground.Layer layer;
    private final boolean atTip;
    private final PileFormula.Limits limits;
    private final Map<String, Expr> known = new HashMap<>();

    Scope(Site site, Ground.Layer layer, boolean atTip, PileFormula.Limits limits) {
        this.site = site;
        this.layer = layer;
        this.atTip = atTip;
        this.limits = limits;
    }

    Expr value(String name) {
        Expr value = known.get(name);
        if (value == null) {
            value = compute(name);
            known.put(name, value);
        }
        return value;
    }

    /** Returns the N that the rule has used, if it has. */
    Optional<Expr> usedN() {
        return Optional.ofNullable(known.get("N"));
    }

    boolean hasUsed(String name) {
        return known.containsKey(name);
    }

    /** Starts a quantity of this place, such as layer_3_n or tip_n. */
    Quantity.Definition quantity(String key, String symbol, Unit unit, Text label) {
        Text full = atTip
                ? Text.of("Tip: {0}", "先端の{0}", label)
                : Text.of("Layer {0}: {1}", "第 {0} 層の{1}", layer.number(), label);
        String subscript = atTip ? "p" : Integer.toString(layer.number());
        return Quantity.named(
                        (atTip ? "tip_" : "layer_" + layer.number() + "_") + key,
                        symbol + (symbol.contains("_") ? "," : "_") + subscript,
                        unit)
                .label(full.english(), full.japanese());
    }

    Ground.Mean mean(PileFormula.Limits applied) {
        Optional<TipWindow> window = site.formula().tip().window().map(reach -> TipWindow.of(site, reach));
        if (atTip) {
            return window.orElseThrow().mean(site, applied);
        }
        if (!site.formula().shaft().oneMean()) {
            return site.besidePile(layer, applied);
        }
        // The tip's tests are left out, unless the pile is so short that there are no others.
        Pile pile = site.pile();
        return window.map(tests -> Math.min(tests.from(), pile.tip()) - 1e-6)
                .filter(end -> end > pile.shaftTop())
                .flatMap(end -> site.ground().meanN(pile.shaftTop(), end, applied::apply))
                .orElseGet(() -> site.besidePile(layer, applied));
    }

    private Expr compute(String name) {
        Pile pile = site.pile();
        double depth = atTip
                ? pile.tip()
                : (Math.max(layer.top(), pile.shaftTop()) + Math.min(layer.bottom(), pile.tip())) / 2;
        return switch (name) {
            case "N" ->
                quantity("n", "N", Unit.ONE, Text.of("mean N", "平均 N 値")).is(n());
            case "N60" ->
                quantity("n60", "N_60", Unit.ONE, Text.of("N at 60% energy", "エネルギー比 60% の N 値"))
                        .is(value("N").times(site.ground().energyRatio()).over(STANDARD_ENERGY));
            case "N_0" ->
                atTip
                        ? quantity("n_at_tip", "N_0", Unit.ONE, Text.of("N of the next test", "直下の N 値"))
                                .is(site.use(TipWindow.of(site, NEXT_TEST).mean(site, limits)))
                        : value("N");
            case "cu" ->
                quantity("cu", "c_u", Unit.KPA, Text.of("undrained strength", "非排水せん断強さ"))
                        .is(cu());
            case "qu" ->
                quantity("qu", "q_u", Unit.KPA, Text.of("unconfined strength", "一軸圧縮強さ"))
                        .is(value("cu").times(2));
            case "sigma_v" ->
                quantity("effective_stress", "σ′", Unit.KPA, Text.of("vertical effective stress", "有効上載圧"))
                        .is(site.effectiveStress(depth));
            case "sigma_v0" ->
                site.inputs().isGiven(PileKeys.SCOUR_DEPTH)
                        ? quantity(
                                        "stress_before_scour",
                                        "σ′_0",
                                        Unit.KPA,
                                        Text.of("effective stress before scour", "洗掘前の有効上載圧"))
                                .is(site.ground().effectiveWeight(0, depth))
                        : value("sigma_v");
            case "z" -> Pile.metres(depth);
            case "D" -> atTip ? pile.tipDiameter() : pile.diameter();
            case "L" -> Pile.metres(pile.tip() - pile.shaftTop());
            case "Lb" ->
                quantity("embedment", "L_b", Unit.M, Text.of("embedment in the bearing stratum", "支持層への根入れ長"))
                        .is(embedment());
            default ->
                quantity("term_" + name, name, Unit.ONE, Text.plain(name))
                        .is(Objects.requireNonNull(site.formula().terms().get(name))
                                .with(this::value, Unit.ONE));
        };
    }

    private Expr cu() {
        if (!atTip) {
            return site.cu(layer, site.pile().shaftTop(), site.pile().tip(), Text.of("the friction", "周面摩擦力"));
        }
        TipWindow window = TipWindow.of(site, site.formula().tip().window().orElseThrow());
        return site.cu(layer, window.from(), window.to(), Text.of("the tip's resistance", "先端支持力"));
    }

    private Expr n() {
        if (atTip
                && !site.inputs().isGiven(PileKeys.TIP_N)
                && site.formula().tip().window().orElseThrow().unconfirmed()) {
            site.warnings()
                    .add(Text.of(
                            "The depths over which \"{0}\" averages the tip's N are unconfirmed.",
                            "「{0}」の先端 N 値の算定範囲は出典未確認です。", site.formula().about().title()));
        }
        Expr mean = site.use(mean(limits));
        return site.formula()
                .tip()
                .meanMax()
                .filter(cap -> atTip && cap < limits.max())
                .map(cap -> Expr.min(mean, Expr.constant(cap)))
                .orElse(mean);
    }

    /** A tip that stops short of the stated stratum bears on its own layer. */
    private Expr embedment() {
        Pile pile = site.pile();
        double top = site.inputs()
                .find(PileKeys.BEARING_TOP)
                .filter(depth -> depth <= pile.tip())
                .orElse(site.ground().layerAt(pile.tip()).top());
        return Pile.metres(pile.tip() - Math.max(top, pile.shaftTop()));
    }
}
