package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Value;

/** One of Miyata and Nakane's factors, from a stated bias or from measurements, with its verification. */
final class BiasFactor {
    private final Side side;
    private final double mean;
    private final double cov;
    private final double n;
    private final Optional<Measurements> tests;
    private final Quantity formula;
    private final Optional<Fit> lognormal;
    private final Optional<Coverage> coverage;

    BiasFactor(Side side, double mean, double cov, Expr multiple, Optional<Measurements> tests) {
        this.side = side;
        this.mean = mean;
        this.cov = cov;
        this.tests = tests;
        n = multiple.nominal();
        Expr margin = multiple.times(
                Variable.of("cov", "COV_" + side.subscript, Unit.ONE, Text.of("COV of the bias", "バイアスの変動係数"), cov));
        Expr mu = Variable.of("mean", "μ_" + side.subscript, Unit.ONE, Text.of("Mean bias", "バイアスの平均値"), mean);
        int equation = (side == Side.LOAD ? 8 : 7) - (mean == 1 && multiple instanceof Quantity ? 2 : 0);
        formula = Quantity.named(side.factorKey, side.symbol, Unit.ONE)
                .label(side.factorLabel().english(), side.factorLabel().japanese())
                .clause(Text.of("Miyata and Nakane, eq. {0}", "宮田・中根 式({0})", equation))
                .is(mu.times(
                        side == Side.LOAD
                                ? Expr.constant(1).plus(margin)
                                : Expr.constant(1).minus(margin)));
        lognormal = tests.isPresent()
                ? Fit.of(Family.LOGNORMAL, tests.get().sample())
                : Optional.of(Fit.lognormal(mean, cov)).filter(fit -> cov > 0);
        coverage = tests.map(given -> Coverage.of(side, given.sample(), formula.nominal(), promised(n)));
    }

    /** The share of a normal variable within n standard deviations on one side. */
    static double promised(double n) {
        return Fit.STANDARD.cumulativeProbability(n);
    }

    static String percent(double share) {
        // Enough digits that a shortfall never reads as the promise, nor the promise as 100%.
        int decimals = share >= 1 ? 1 : (int) Math.max(1, Math.ceil(-Math.log10(1 - share)) - 1);
        return Numbers.fixed(100 * share, decimals) + "%";
    }

    Side side() {
        return side;
    }

    boolean isVerified() {
        return tests.isPresent();
    }

    /** Returns NaN where the formula gives no positive number, which is no factor. */
    double factor() {
        return formula.nominal() > 0 ? formula.nominal() : Double.NaN;
    }

    Block working() {
        return new Block.Working(formula);
    }

    Optional<Plot> plot() {
        return tests.map(given -> BiasPlots.measuredAgainstPredicted(given, Map.of(), factor(), side.factorLabel()));
    }

    Fields data() {
        Fields.Builder data = Fields.builder().put("mean", mean).put("cov", cov);
        tests.ifPresent(given ->
                data.put("n", given.size()).put("lower_bounds", given.sample().bounds().length));
        coverage.ifPresent(found -> {
            data.put("coverage", share(found.share()));
            found.interval()
                    .ifPresent(range ->
                            data.put("coverage_interval", Value.numbers(share(range.low()), share(range.high()))));
            data.put("sufficient_factor", found.sufficient());
        });
        lognormal.ifPresent(fit -> data.put(
                "lognormal",
                Fields.builder()
                        .put("coverage", coverageBy(fit))
                        .put("sufficient_factor", fit.at(side.sign * n))
                        .build()));
        return data.build();
    }

    List<Cell> cells() {
        return List.of(
                Cell.of(Text.of("{0} {1}", "{0} {1}", side.label(), side.symbol)),
                tests.map(given -> Cell.exact(given.size())).orElse(Cell.EMPTY),
                Cell.significant(mean, 3),
                Cell.fixed(cov, 3),
                Cell.fixed(factor(), 3),
                cell(promised(n)),
                coverage.map(found -> cell(share(found.share()))).orElse(Cell.EMPTY),
                coverage.map(found -> safeCell(found.sufficient())).orElse(Cell.EMPTY),
                lognormal.map(fit -> cell(coverageBy(fit))).orElse(Cell.EMPTY),
                lognormal.map(fit -> safeCell(fit.at(side.sign * n))).orElse(Cell.EMPTY));
    }

    List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        if (Double.isNaN(factor())) {
            warnings.add(Text.of(
                            "With n = {0} and a COV of {1} the formula gives φ = {2}, which is no factor and has no coverage: a normal distribution cannot describe so much scatter.",
                            "n = {0}、変動係数 {1} では φ = {2} となり、係数として使えず、包含率も求められません。これほど大きいばらつきは正規分布では表せません。",
                            n,
                            Numbers.fixed(cov, 3),
                            Numbers.fixed(formula.nominal(), 3))
                    .then(byLognormal()));
        }
        tests.ifPresent(given -> {
            shortfall(coverage.orElseThrow()).ifPresent(warnings::add);
            double needed = Math.ceil(1 / Fit.STANDARD.survivalProbability(n));
            if (given.size() < needed) {
                warnings.add(Text.of(
                        "{0} measurements are too few to confirm a coverage of {1}, which takes at least {2}. The factor that would do is then only the most extreme of them.",
                        "実測値 {0} 個では包含率 {1} を確認できません（{2} 個以上が必要です）。必要な係数は、最も極端な実測値を示すにすぎません。",
                        given.size(),
                        percent(promised(n)),
                        needed));
            }
            if (!given.sample().isComplete()) {
                warnings.add(Text.of(
                        "{0} measurements are lower bounds, so the mean and COV are those of the normal fit by maximum likelihood, and the coverage is a Kaplan–Meier estimate.",
                        "実測値のうち {0} 個は下限値のため、平均値と変動係数は最尤法で当てはめた正規分布の値、包含率は Kaplan–Meier 推定値です。",
                        given.sample().bounds().length));
            }
            Dependence.of(given).flatMap(Dependence::warning).ifPresent(warnings::add);
        });
        return warnings.stream()
                .map(warning -> Text.of("{0}: {1}", "{0}: {1}", side.factorLabel(), warning))
                .toList();
    }

    private Optional<Text> shortfall(Coverage found) {
        if (found.share() >= promised(n)) {
            return Optional.empty();
        }
        Text remedy = Double.isNaN(found.sufficient())
                ? Text.of(
                        "The largest values are lower bounds, so the data cannot say what factor would do.",
                        "大きい側の値が下限値のため、必要な係数はデータからは求められません。")
                : Text.of(
                        "{0} = {1} would cover that share of these data.",
                        "このデータでその割合を満たすには {0} = {1} が必要です。", side.symbol, safely(found.sufficient()));
        boolean byChance =
                found.interval().filter(range -> range.high() >= promised(n)).isPresent();
        return Optional.of(Text.of(
                        "{0} = {1} has a coverage of {2} of the measurements, short of the {3} that n = {4} promises.",
                        "{0} = {1} の実測値に対する包含率は {2} で、n = {4} で期待される {3} に達しません。",
                        side.symbol,
                        Numbers.fixed(factor(), 3),
                        percent(found.share()),
                        percent(promised(n)),
                        n)
                .then(remedy)
                .then(
                        byChance
                                ? Text.of("With so few data the shortfall may be chance.", "データ数からみて、この不足は偶然の可能性もあります。")
                                : Text.EMPTY));
    }

    private Text byLognormal() {
        return lognormal
                .map(fit -> Text.of(
                        "A lognormal bias would need {0}.", "バイアスを対数正規分布とすれば {0} です。", safely(fit.at(side.sign * n))))
                .orElse(Text.EMPTY);
    }

    private double coverageBy(Fit fit) {
        return Double.isNaN(factor()) ? Double.NaN : Fit.STANDARD.cumulativeProbability(side.sign * fit.z(factor()));
    }

    private double share(double share) {
        return Double.isNaN(factor()) ? Double.NaN : share;
    }

    /** Rounds to the safe side, so that the number shown does cover what is said of it. */
    private String safely(double factor) {
        return Numbers.fixed(side.sign * Math.ceil(side.sign * factor * 1000 - 1e-9) / 1000, 3);
    }

    private Cell safeCell(double factor) {
        return new Cell.Figure(factor, safely(factor));
    }

    private static Cell cell(double share) {
        return Double.isNaN(share) ? Cell.fixed(share, 3) : new Cell.Figure(share, percent(share));
    }
}
