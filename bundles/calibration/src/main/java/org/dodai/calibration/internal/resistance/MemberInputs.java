package org.dodai.calibration.internal.resistance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.RandomVariable;

/** The resistance and the loads as a case gives them. */
final class MemberInputs {
    private static final Input<RandomVariable> DIST = Input.distribution();
    private static final Input<Double> FACTOR =
            Input.number("factor", Unit.ONE, Range.above(0).to(100)).label("Load factor γ", "荷重係数 γ");
    private static final Input<String> NAME =
            Input.text("name").label("Name of the load", "荷重の名前").optional();

    static final Input<Values> RESISTANCE = Input.group("resistance", DIST)
            .label("Resistance", "抵抗")
            .help(
                    "dist with bias (measured over predicted) and cov, or with bias_from.",
                    "dist と、bias（実測値／予測値）・cov または bias_from。")
            .example("{dist: lognormal, bias: 1.3, cov: 0.4}");
    static final Input<List<Values>> LOADS = Input.list("loads", Input.group("load", NAME, FACTOR, DIST))
            .label("Loads", "荷重")
            .help(
                    "Each has factor, dist, bias and cov. Its nominal, 1 by default, is its share.",
                    "それぞれ factor・dist・bias・cov を指定します。nominal（既定値 1）が荷重の比率になります。")
            .example("[{dist: lognormal, factor: 1.75, bias: 1.15, cov: 0.2}]");

    private MemberInputs() {}

    static Member read(Values options) {
        List<Member.Load> loads = new ArrayList<>();
        Set<String> names = new HashSet<>(Set.of("resistance"));
        for (Values load : options.get(LOADS)) {
            String name = load.find(NAME).orElse("load" + (loads.size() + 1));
            if (!names.add(name)) {
                load.reject(NAME, Text.of("the name {0} is taken; give another.", "名前 {0} は使用済みです。別の名前にしてください。", name));
            }
            loads.add(new Member.Load(name, load.get(FACTOR), variable(load)));
        }
        return new Member(variable(options.get(RESISTANCE)), List.copyOf(loads));
    }

    private static RandomVariable variable(Values keys) {
        RandomVariable variable = keys.get(DIST);
        double nominal = variable.variable().nominal();
        double mean = variable.distribution().mean();
        if (!(nominal > 0 && mean > 0 && Double.isFinite(variable.distribution().sd()))) {
            keys.reject(
                    DIST,
                    Text.of(
                            "the nominal value is {0} and the mean {1}; both must be above 0, and the scatter finite.",
                            "公称値が {0}、平均値が {1} です。どちらも 0 より大きく、ばらつきは有限でなければなりません。", nominal, mean));
        } else if (nominal != 1 && !statesNominal(keys)) {
            keys.reject(
                    DIST,
                    Text.of(
                            "a mean of {0} alone does not say what the factor multiplies. Give bias in its place, or nominal beside it.",
                            "平均値 {0} だけでは係数を掛ける値が決まりません。代わりに bias を指定するか、nominal を併記してください。", mean));
        }
        return variable;
    }

    private static boolean statesNominal(Values keys) {
        return Stream.of("nominal", "bias", "bias_from", "fractile")
                .map(Input::text)
                .anyMatch(keys::isGiven);
    }
}
