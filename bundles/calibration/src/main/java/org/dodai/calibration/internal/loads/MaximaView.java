package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Table;

/** The tables and plots of the loads and of each response's maximum. */
final class MaximaView {
    static final Text RESPONSE = Text.of("Response", "応答");
    static final Text REPRESENTATIVE = Text.of("Representative", "代表値");

    private static final Text MEAN = Text.of("Mean", "平均値");
    private static final Text SD = Text.of("SD", "標準偏差");

    private MaximaView() {}

    static Table loads(Plan plan) {
        return new Table(
                Text.of("Loads. The mean and SD are of one interval or pulse.", "荷重（平均値・標準偏差は 1 期間または 1 回あたり）"),
                List.of(
                        Text.of("Load", "荷重"),
                        Text.of("Process", "時間変動"),
                        Text.of("Nominal", "基本値"),
                        MEAN,
                        SD,
                        Text.of("Share of the time on", "作用時間の割合")),
                plan.loads().stream()
                        .map(load -> List.of(
                                Cell.of(load.name()),
                                Cell.of(load.process()),
                                figure(load.nominal()),
                                figure(load.intensity().distribution().mean()),
                                figure(load.intensity().distribution().sd()),
                                Cell.significant(load.timing().presence(), 3)))
                        .toList());
    }

    static Table distributions(Outcome outcome) {
        List<Text> columns = new ArrayList<>(List.of(RESPONSE, MEAN, SD));
        Finding.FRACTILES.forEach(p -> columns.add(Text.plain(percent(p))));
        columns.addAll(
                List.of(REPRESENTATIVE, Text.of("Its 95% interval", "95% 信頼区間"), Text.of("Lives above it", "超過する割合")));
        return new Table(
                Text.of(
                        "The largest value in {0} years, from {1} lives",
                        "{0} 年間の最大値の分布（{1} 標本）",
                        outcome.plan().years(),
                        outcome.plan().samples()),
                columns,
                outcome.rows().stream().map(MaximaView::distribution).toList());
    }

    static Optional<Plot> plot(Outcome.Row row) {
        List<Point> density = row.finding().density();
        return density.stream()
                .map(Point::y)
                .max(Double::compare)
                .map(top -> new Plot(
                        Text.of("Service-life maximum of {0}", "{0} の供用期間最大値の分布", row.name()),
                        Plot.Axis.linear(Text.plain(row.name())),
                        Plot.Axis.linear(Text.of("Density", "確率密度")),
                        List.of(
                                new Plot.Series(Text.EMPTY, Plot.Style.COLUMNS, density),
                                upright(
                                        REPRESENTATIVE,
                                        Plot.Style.LINE,
                                        row.finding().representative(),
                                        top),
                                upright(Text.of("Present code", "現行基準"), Plot.Style.GUIDE, row.presentCode(), top))));
    }

    /** Shows how far each fit that bias_from can take is from the simulated tail. */
    static Table fits(Outcome outcome) {
        List<Text> columns = new ArrayList<>(
                List.of(RESPONSE, Text.of("Bias", "バイアス"), Text.of("COV", "変動係数"), Text.of("Simulated", "シミュレーション")));
        Stream.of(MomentFit.values()).forEach(fit -> columns.add(Text.plain(fit.family())));
        List<List<Cell>> rows = new ArrayList<>();
        outcome.rows().stream().filter(Outcome.Row::hasBias).forEach(row -> {
            Maxima maxima = row.finding().maxima();
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(row.name()),
                    Cell.fixed(maxima.mean() / row.factored(), 3),
                    Cell.fixed(maxima.sd() / maxima.mean(), 3),
                    figure(maxima.quantile(Finding.FAR_TAIL))));
            Stream.of(MomentFit.values()).forEach(fit -> cells.add(tail(fit, maxima)));
            rows.add(cells);
        });
        return new Table(Text.of("The maximum as a bias, and its 99.9% value", "最大値のバイアスと 99.9% 値"), columns, rows);
    }

    static Table errors(Outcome outcome) {
        List<Load> loads = outcome.plan().loads();
        List<Text> columns = new ArrayList<>(List.of(RESPONSE));
        loads.forEach(load -> columns.add(Text.plain(load.name())));
        List<List<Cell>> rows = new ArrayList<>();
        for (Outcome.Row row : outcome.rows()) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.name())));
            for (int j = 0; j < loads.size(); j++) {
                double error = row.finding().factor(j).getStandardDeviation()
                        / Math.sqrt(outcome.plan().livesNear());
                cells.add(row.finding().response().uses().contains(j) ? Cell.fixed(error, 3) : Cell.EMPTY);
            }
            rows.add(cells);
        }
        return new Table(Text.of("Standard errors of that averaging", "平均をとる際の標準誤差"), columns, rows);
    }

    static Cell figure(double value) {
        return Cell.significant(value, 4);
    }

    static String percent(double share) {
        return Numbers.brief(100 * share, 6) + "%";
    }

    private static List<Cell> distribution(Outcome.Row row) {
        Finding finding = row.finding();
        Maxima maxima = finding.maxima();
        Interval interval = maxima.interval(finding.response().byMean());
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.name()), figure(maxima.mean()), figure(maxima.sd())));
        Finding.FRACTILES.forEach(p -> cells.add(figure(maxima.quantile(p))));
        cells.add(figure(finding.representative()));
        cells.add(Cell.of(Text.of(
                "{0} to {1}",
                "{0}～{1}", Numbers.significant(interval.low(), 4), Numbers.significant(interval.high(), 4))));
        cells.add(new Cell.Figure(finding.exceedance(), Numbers.fixed(100 * finding.exceedance(), 1) + "%"));
        return cells;
    }

    private static Plot.Series upright(Text label, Plot.Style style, double x, double top) {
        return new Plot.Series(label, style, List.of(new Point(x, 0), new Point(x, top)));
    }

    private static Cell tail(MomentFit fit, Maxima maxima) {
        double value = fit.farTail(maxima);
        return fit.reachesTail(maxima)
                ? figure(value)
                : new Cell.Figure(value, "(" + Numbers.significant(value, 4) + ")");
    }
}
