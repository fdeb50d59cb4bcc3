package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;

/** The tables and words of a bias analysis. */
record BiasView(Statistics whole, Map<String, Statistics> groups) {
    private static final int MOST_GROUP_PLOTS = 8;
    private static final Text GROUP = Text.of("Group", "グループ");
    private static final Text MEAN = Text.of("Mean", "平均値");
    private static final Text COV = Text.of("COV", "変動係数");
    private static final Text INTERVAL = Text.of("95% interval", "95% 信頼区間");

    void addTo(Result.Builder result) {
        Table sample = sampleTable();
        result.summarise(sample)
                .add(
                        new Block.Paragraph(
                                Text.of(
                                        "Bias is measured over predicted. Its standard deviation divides by n − 1. Intervals are bootstrap percentiles; with few or skewed data, that of the COV is too narrow. ρ is Spearman's rank correlation of bias with prediction; a p below 0.05 says that one depends on the other.",
                                        "バイアスは実測値／予測値で、標準偏差の分母は n − 1 です。信頼区間はブートストラップのパーセンタイル区間で、データが少ないときや歪んでいるとき、変動係数の区間は狭すぎます。ρ はバイアスと予測値の Spearman の順位相関係数で、p が 0.05 未満なら依存性があると判定します。")))
                .add(sample)
                .add(BiasPlots.measuredAgainstPredicted(
                        whole.tests(), groups, whole.sample().mean(), Text.of("Mean bias", "バイアスの平均値")))
                .add(BiasPlots.biasAgainstPredicted(whole.tests(), groups));
        Table fits = fitTable(true);
        if (!fits.rows().isEmpty()) {
            result.summarise(fitTable(false))
                    .add(new Block.Paragraph(method()))
                    .add(fits)
                    .add(BiasPlots.probability(whole, Text.EMPTY));
        }
        groups.entrySet().stream()
                .filter(group -> !group.getValue().fits().isEmpty())
                .limit(MOST_GROUP_PLOTS)
                .forEach(group -> result.add(BiasPlots.probability(group.getValue(), Text.plain(group.getKey()))));
    }

    private Text method() {
        Text all = whole.sample().isComplete()
                ? Text.of(
                        "The fits take the mean and standard deviation of the bias, or of its logarithm (μ ln, σ ln). A p below 0.05 in the Anderson–Darling test rejects a fit.",
                        "バイアス、またはその対数（μ ln、σ ln）の平均値と標準偏差で分布を定めます。Anderson–Darling 検定の p が 0.05 未満なら、その分布は棄却されます。")
                : Text.of(
                        "With lower bounds the fits are by maximum likelihood, and the larger log-likelihood marks the better one. The plot places the other values by Johnson's adjusted ranks.",
                        "下限値を含む場合は最尤法で当てはめます。対数尤度が大きいほど適合がよい分布です。確率紙には、下限値以外の値を Johnson の修正順位で示します。");
        return whole.tail()
                .map(tail -> all.then(Text.of(
                        "The fit to the {0} regresses its {1} values, as far as {2}, on z = Φ⁻¹(i / (n + 1)), and holds for that tail alone.",
                        "{0}への当てはめは、{2} までの {1} 個の値を z = Φ⁻¹(i / (n + 1)) に回帰したもので、その裾にだけ有効です。",
                        tail.end().label(),
                        tail.count(),
                        Numbers.significant(tail.cutoff(), 3))))
                .orElse(all);
    }

    private Table sampleTable() {
        List<List<Cell>> rows = new ArrayList<>();
        forEach((name, found) -> rows.add(List.of(
                name,
                Cell.exact(found.sample().size()),
                found.sample().isComplete()
                        ? Cell.EMPTY
                        : Cell.exact(found.sample().bounds().length),
                Cell.significant(found.sample().mean(), 3),
                interval(found.spreads().sample().map(Bootstrap.Spread::mean)),
                Cell.fixed(found.cov(), 3),
                interval(found.spreads().sample().map(Bootstrap.Spread::cov)),
                found.dependence().map(test -> Cell.fixed(test.rho(), 2)).orElse(Cell.EMPTY),
                found.dependence().map(test -> p(test.p())).orElse(Cell.EMPTY))));
        return withoutBlankColumns(
                Text.of("Bias: {0}", "バイアス: {0}", whole.tests().title()),
                List.of(
                        GROUP,
                        Text.of("n", "個数"),
                        Text.of("Lower\nbounds", "下限値"),
                        MEAN,
                        INTERVAL,
                        COV,
                        INTERVAL,
                        Text.of("ρ with\nprediction", "予測値との\n順位相関 ρ"),
                        Text.plain("p")),
                rows);
    }

    private Table fitTable(boolean full) {
        List<List<Cell>> rows = new ArrayList<>();
        forEach((name, found) -> {
            for (Statistics.Fitted fitted : found.fits()) {
                Fit fit = fitted.fit();
                rows.add(row(
                        name,
                        fit.family().label(),
                        fit,
                        found.spread(fit.family()),
                        full,
                        fitted.test().map(test -> p(test.p())).orElse(Cell.EMPTY),
                        found.sample().isComplete() ? Cell.EMPTY : Cell.fixed(fitted.logLikelihood(), 2),
                        fitted.isRejected() ? Cell.of(Text.of("rejected", "棄却")) : Cell.EMPTY));
            }
            found.tail()
                    .ifPresent(tail -> tail.fits()
                            .forEach(fit -> rows.add(row(
                                    name,
                                    BiasPlots.label(fit, tail),
                                    fit,
                                    Optional.empty(),
                                    full,
                                    Cell.EMPTY,
                                    Cell.EMPTY,
                                    Cell.EMPTY))));
        });
        return withoutBlankColumns(
                Text.of("Fitted distributions", "当てはめた分布"),
                List.of(
                        GROUP,
                        Text.of("Fit", "分布"),
                        MEAN,
                        INTERVAL,
                        COV,
                        INTERVAL,
                        Text.plain("μ ln"),
                        Text.plain("σ ln"),
                        Text.of("p of fit", "適合度の p"),
                        Text.of("Log-\nlikelihood", "対数尤度"),
                        Text.EMPTY),
                rows);
    }

    private static List<Cell> row(
            Cell name, Text label, Fit fit, Optional<Bootstrap.Spread> spread, boolean full, Cell... goodness) {
        boolean logs = full && fit.family() == Family.LOGNORMAL;
        List<Cell> row = new ArrayList<>(List.of(
                name,
                Cell.of(label),
                Cell.significant(fit.mean(), 3),
                interval(spread.filter(found -> full).map(Bootstrap.Spread::mean)),
                Cell.fixed(fit.cov(), 3),
                interval(spread.filter(found -> full).map(Bootstrap.Spread::cov)),
                logs ? Cell.fixed(fit.mu(), 3) : Cell.EMPTY,
                logs ? Cell.fixed(fit.sigma(), 3) : Cell.EMPTY));
        row.addAll(List.of(goodness));
        return row;
    }

    private void forEach(BiConsumer<Cell, Statistics> action) {
        action.accept(groups.isEmpty() ? Cell.EMPTY : Cell.of(Text.of("All", "全体")), whole);
        groups.forEach((name, found) -> action.accept(Cell.of(name), found));
    }

    static Table withoutBlankColumns(Text caption, List<Text> columns, List<List<Cell>> rows) {
        List<Integer> filled = IntStream.range(0, columns.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).equals(Cell.EMPTY)))
                .boxed()
                .toList();
        return new Table(
                caption,
                filled.stream().map(columns::get).toList(),
                rows.stream().map(row -> filled.stream().map(row::get).toList()).toList());
    }

    private static Cell interval(Optional<Interval> interval) {
        return interval.map(found -> Cell.of(Text.of(
                        "{0}–{1}",
                        "{0}～{1}", Numbers.significant(found.low(), 3), Numbers.significant(found.high(), 3))))
                .orElse(Cell.EMPTY);
    }

    private static Cell p(double p) {
        return p < 0.001 ? new Cell.Figure(p, "<0.001") : Cell.fixed(p, 3);
    }
}
