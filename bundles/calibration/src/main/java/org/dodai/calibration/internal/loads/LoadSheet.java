package org.dodai.calibration.internal.loads;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;

/** The summary and the sheet of a load simulation, in the order of Hara's procedure. */
final class LoadSheet {
    private static final Text LEADING = Text.of("Leading", "主たる荷重");
    private static final Cell ABSENT = new Cell.Figure(0, "–");
    private static final Cell UNDEFINED = new Cell.Figure(Double.NaN, "–");

    private final Outcome outcome;
    private final Plan plan;
    private final Rules rules;

    LoadSheet(Outcome outcome, Rules rules) {
        this.outcome = outcome;
        this.plan = outcome.plan();
        this.rules = rules;
    }

    void write(Result.Builder result) {
        List<Block> maxima = new ArrayList<>(List.of(MaximaView.loads(plan), MaximaView.distributions(outcome)));
        outcome.rows().forEach(row -> MaximaView.plot(row).ifPresent(maxima::add));
        Table provisional = provisional();
        int decimals = Math.max(
                1, BigDecimal.valueOf(rules.rounding()).stripTrailingZeros().scale());
        Table combinations =
                combinations(Text.of("Load combinations", "荷重の組合せと荷重係数"), outcome.combinations(), decimals);
        Table turkstra =
                combinations(Text.of("Turkstra's rule, for comparison", "Turkstra の方法（比較用）"), outcome.turkstra(), 2);
        Table comparison = comparison();
        List<Block> checks = new ArrayList<>(List.of(comparison));
        if (outcome.rows().stream().anyMatch(Outcome.Row::hasBias)) {
            checks.addAll(List.of(Readings.fits(), MaximaView.fits(outcome)));
        }
        result.add(new Block.Section(Text.of("Service-life maxima", "供用期間中の最大値"), maxima))
                .add(new Block.Section(
                        Text.of("Provisional factors", "荷重係数の仮決め"),
                        List.of(Readings.provisional(plan), provisional, MaximaView.errors(outcome))))
                .add(new Block.Section(
                        Text.of("Consolidation", "組合せと荷重係数の収斂"),
                        List.of(Readings.steps(rules), candidates(decimals), combinations)))
                .add(new Block.Section(
                        Text.of("Turkstra's rule", "Turkstra の方法"), List.of(Readings.turkstra(), turkstra)))
                .add(new Block.Section(Text.of("Verification", "検証"), checks));
        List.of(provisional, combinations, turkstra, comparison).forEach(result::summarise);
    }

    private Table provisional() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Outcome.Row row : outcome.rows()) {
            Finding finding = row.finding();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(row.name()),
                    Cell.of(
                            finding.response().byMean()
                                    ? Text.of("mean", "平均値")
                                    : Text.plain(MaximaView.percent(plan.fractile()))),
                    MaximaView.figure(finding.representative()),
                    MaximaView.figure(row.presentCode()),
                    signed(row.difference())));
            for (int j = 0; j < plan.loads().size(); j++) {
                cells.add(
                        finding.response().uses().contains(j)
                                ? Cell.fixed(finding.factor(j).getMean(), 3)
                                : UNDEFINED);
            }
            rows.add(cells);
        }
        return new Table(
                Text.of("Maxima in {0} years, and provisional factors", "{0} 年間の最大値と、仮決めした荷重係数", plan.years()),
                withLoads(
                        MaximaView.RESPONSE,
                        Text.of("Taken at", "抽出位置"),
                        MaximaView.REPRESENTATIVE,
                        Text.of("Present code", "現行基準"),
                        Text.of("Difference", "差")),
                rows);
    }

    private Table candidates(int decimals) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Consolidation.Candidate candidate : outcome.consolidation().candidates()) {
            Combination combination = candidate.combination();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(combination.source()),
                    new Cell.Figure(candidate.share(), Numbers.fixed(100 * candidate.share(), 0) + "%"),
                    Cell.of(plan.loads().get(combination.leading()).name()),
                    Cell.fixed(candidate.leadingFactor(), 3),
                    Cell.of(
                            outcome.consolidation().isAdopted(candidate)
                                    ? Text.of("yes", "採用")
                                    : Text.of("no", "不採用"))));
            combination
                    .factors()
                    .forEach(factor -> cells.add(
                            isAbsent(factor)
                                    ? Cell.of("–")
                                    : Cell.of(Text.of(
                                            "{0} ({1})",
                                            "{0}（{1}）",
                                            Numbers.fixed(factor.value(), decimals),
                                            range(factor, decimals)))));
            rows.add(cells);
        }
        return new Table(
                Text.of("Candidates, with the range of each factor after trimming", "組合せの候補（括弧内は最大側・最小側を除いた後の範囲）"),
                withLoads(
                        MaximaView.RESPONSE,
                        Text.of("Near lives", "標本の割合"),
                        LEADING,
                        Text.of("Its mean factor", "その係数の平均"),
                        Text.of("Adopted", "採否")),
                rows);
    }

    private Table combinations(Text caption, List<Combination> combinations, int decimals) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Combination combination : combinations) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.exact(rows.size() + 1),
                    Cell.of(plan.loads().get(combination.leading()).name())));
            for (Combination.Factor factor : combination.factors()) {
                Cell single = Math.abs(factor.value()) < Math.pow(10, -decimals) / 2
                        ? ABSENT
                        : Cell.fixed(factor.value(), decimals);
                cells.add(factor.asRange() && factor.low() < factor.high() ? Cell.of(range(factor, decimals)) : single);
            }
            rows.add(cells);
        }
        return new Table(caption, withLoads(Text.of("No.", "番号"), LEADING), rows);
    }

    private Table comparison() {
        return new Table(
                Text.of("The largest response under each rule, against the simulation", "各方法による応答の最大値とシミュレーションの比較"),
                List.of(
                        MaximaView.RESPONSE,
                        MaximaView.REPRESENTATIVE,
                        Text.of("Combinations", "収斂した組合せ"),
                        Text.of("Difference", "差"),
                        Text.of("Turkstra's factors", "Turkstra の係数"),
                        Text.of("Turkstra, life by life", "Turkstra（標本ごと）")),
                outcome.rows().stream()
                        .map(row -> List.of(
                                Cell.of(row.name()),
                                MaximaView.figure(row.finding().representative()),
                                MaximaView.figure(row.factored()),
                                signed(row.margin()),
                                MaximaView.figure(row.turkstraFactored()),
                                MaximaView.figure(row.finding().turkstra())))
                        .toList());
    }

    private List<Text> withLoads(Text... first) {
        return Stream.concat(Stream.of(first), plan.loads().stream().map(load -> Text.plain(load.name())))
                .toList();
    }

    private static boolean isAbsent(Combination.Factor factor) {
        return factor.low() == 0 && factor.high() == 0;
    }

    private static Text range(Combination.Factor factor, int decimals) {
        return Text.of(
                "{0} to {1}", "{0}～{1}", Numbers.fixed(factor.low(), decimals), Numbers.fixed(factor.high(), decimals));
    }

    private static Cell signed(double share) {
        return Double.isFinite(share)
                ? new Cell.Figure(share, (share > 0 ? "+" : "") + Numbers.fixed(100 * share, 1) + "%")
                : UNDEFINED;
    }
}
