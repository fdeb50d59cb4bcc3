package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.osgi.service.component.annotations.Component;

/** The resistance factor of a site's untested piles, after load tests on some of the others. */
@Component(service = Analysis.class)
public final class SiteFactorAnalysis implements Analysis {
    private static final Input<RandomVariable> DIST = Input.distribution();
    private static final Input<Values> RESISTANCE = Input.group("resistance", DIST)
            .label("The formula's bias over all sites", "全現場を通じた算定式のバイアス")
            .help(
                    "dist: lognormal, with bias (measured over predicted) and cov, or with bias_from.",
                    "dist: lognormal と、bias（実測値／予測値）・cov または bias_from。")
            .example("{dist: lognormal, bias: 1.1, cov: 0.4}");
    private static final Input<Double> WITHIN = Input.number(
                    "within_site_cov", Unit.ONE, Range.from(0.02).to(1))
            .label("COV of the bias between piles of one site", "同一現場内でのバイアスの変動係数")
            .byDefault(0.2)
            .unconfirmed();
    private static final Input<Double> LOAD_FACTOR = Input.number(
                    "load_factor", Unit.ONE, Range.above(0).to(10))
            .label("Load factor γ", "荷重係数 γ")
            .example(1.3);
    private static final Input<Double> LOAD = Input.number("load", Unit.KN, Range.above(0))
            .label("Test load", "試験荷重")
            .example(1200);
    private static final Input<Double> PREDICTED = Input.number("predicted", Unit.KN, Range.above(0))
            .label("Ultimate resistance by the formula", "算定式による極限支持力")
            .example(1000);
    private static final Input<SiteTest.Outcome> OUTCOME = Input.choice("outcome", SiteTest.Outcome.class)
            .label("Outcome", "結果")
            .example("survived");
    private static final Input<Long> COUNT = Input.whole("count", 1, 10_000)
            .label("Piles with this result", "同じ結果の杭の本数")
            .byDefault(1);
    private static final Input<List<Values>> TESTS = Input.list(
                    "tests",
                    Input.group("test", LOAD, PREDICTED, OUTCOME, COUNT).label("Test", "試験"))
            .label("Load tests at the site", "現場での載荷試験")
            .example("[{load: 1200, predicted: 1000, outcome: survived}]");

    private static final int MOST_TESTS = 200;

    @Override
    public String id() {
        return "site-factor";
    }

    @Override
    public Text title() {
        return Text.of("Resistance factor after site load tests", "現場の載荷試験による抵抗係数の更新");
    }

    @Override
    public Text description() {
        return Text.of(
                "Updates a site's mean bias by Bayes' rule from piles that failed or survived, with the scatter split between and within sites after Baecher and Rackwitz (1982). It holds for untested piles of the same kind in the same ground, under one lognormal load whose mean is its nominal value.",
                "極限に達した杭と耐えた杭の試験結果から、現場の平均バイアスをベイズ更新します。ばらつきは Baecher・Rackwitz（1982）にならい現場間と現場内に分けます。適用対象は同じ地盤・杭種の未試験の杭で、荷重は平均値が公称値に等しい対数正規分布とします。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(
                RESISTANCE, WITHIN, TESTS, LOAD_FACTOR, PileFormulaAnalysis.LOAD_COV, PileFormulaAnalysis.TARGET);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Summary total = logarithm(options.get(RESISTANCE));
        double within = Math.sqrt(Math.log1p(Math.pow(options.get(WITHIN), 2)));
        if (within > total.sd() * (1 - 1e-6)) {
            options.reject(
                    WITHIN,
                    Text.of(
                            "the COV within a site is {0}; it must be below the {1} over all sites, of which it is a part.",
                            "現場内の変動係数が {0} です。全現場の変動係数 {1} の一部なので、それ未満としてください。",
                            options.get(WITHIN),
                            Math.sqrt(Math.expm1(total.sd() * total.sd()))));
        }
        if (options.get(TESTS).size() > MOST_TESTS) {
            options.reject(
                    TESTS,
                    Text.of(
                            "{0} entries are too many; give at most {1}, and use count.",
                            "{0} 件は多すぎます。count を使い {1} 件以下にしてください。",
                            options.get(TESTS).size(),
                            MOST_TESTS));
        }
        SiteUpdate update = new SiteUpdate(
                new Summary(total.mean(), Math.sqrt(total.sd() * total.sd() - within * within)),
                within,
                options.get(TESTS).stream().map(SiteFactorAnalysis::test).toList(),
                options.get(LOAD_FACTOR),
                options.get(PileFormulaAnalysis.LOAD_COV),
                options.get(PileFormulaAnalysis.TARGET));
        return execution -> update.result();
    }

    private static SiteTest test(Values keys) {
        double ratio = keys.get(LOAD) / keys.get(PREDICTED);
        if (ratio < 0.02 || ratio > 50) {
            keys.reject(
                    LOAD,
                    Text.of(
                            "the load is {0} times the prediction; it must be from 0.02 to 50 times. Are both in kN?",
                            "試験荷重が予測値の {0} 倍です。0.02～50 倍としてください。単位がどちらも kN か確認してください。", ratio));
        }
        return new SiteTest(ratio, keys.get(OUTCOME), keys.get(COUNT));
    }

    /** Returns the mean and standard deviation of the logarithm of the bias. */
    private static Summary logarithm(Values keys) {
        Distribution bias = keys.get(DIST).distribution();
        double variance = Math.log1p(Math.pow(bias.sd() / bias.mean(), 2));
        Summary logs = new Summary(Math.log(bias.mean()) - variance / 2, Math.sqrt(variance));
        if (keys.isGiven(Input.text("nominal"))
                || bias.mean() < 0.05
                || bias.mean() > 20
                || bias.sd() > 3 * bias.mean()) {
            keys.reject(
                    DIST,
                    Text.of(
                            "give the bias alone, with no nominal: a mean from 0.05 to 20, and a COV of at most 3.",
                            "nominal を付けず、バイアスだけを指定してください。平均値は 0.05～20、変動係数は 3 以下です。"));
        } else if (bias.sd() > 0
                && DoubleStream.of(-4, 0, 4)
                        .anyMatch(z -> Math.abs(bias.quantile(Gauss.cdf(z)) / Math.exp(logs.mean() + z * logs.sd()) - 1)
                                > 1e-6)) {
            keys.reject(
                    DIST,
                    Text.of(
                            "the update needs a lognormal bias, without min or max.",
                            "更新には、min・max のない対数正規分布（lognormal）のバイアスが必要です。"));
        }
        return logs;
    }
}
