package org.dodai.calibration.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Table;
import org.dodai.calibration.internal.sizing.Sizing;

/** The tables and the plot of a calibration. */
record CalibrationView(Sizing sizing, List<Stage> stages, double target, Optional<Double> floor) {
    private static final int MOST_ROWS = 200;

    Table factorTable(Function<Stage, Map<String, Double>> factors) {
        List<Stage> shown =
                stages.stream().filter(stage -> !stage.isPresentRule()).toList();
        List<Map<String, Double>> values = shown.stream().map(factors).toList();
        List<List<Cell>> rows = values.get(0).keySet().stream()
                .map(key -> Stream.concat(
                                Stream.of(Cell.of(key)),
                                values.stream().map(each -> Cell.fixed(each.getOrDefault(key, Double.NaN), 3)))
                        .toList())
                .toList();
        return new Table(
                Text.EMPTY,
                Stream.concat(
                                Stream.of(Text.of("Factor", "部分係数")),
                                shown.stream().map(Stage::label))
                        .toList(),
                rows);
    }

    Table spreadTable() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Stage stage : stages) {
            Spread spread = Spread.of(stage.designs(), target);
            rows.add(List.of(
                    Cell.of(stage.label()),
                    Cell.fixed(spread.min(), 3),
                    Cell.fixed(spread.mean(), 3),
                    Cell.fixed(spread.max(), 3),
                    Cell.fixed(spread.sd(), 3),
                    Cell.fixed(spread.objective(), 4)));
        }
        return new Table(
                Text.EMPTY,
                List.of(
                        Text.of(
                                "β (designs: {0})",
                                "{0} 件の設計の β", stages.get(0).designs().size()),
                        Text.of("Least", "最小"),
                        Text.of("Mean", "平均"),
                        Text.of("Greatest", "最大"),
                        Text.of("SD", "標準偏差"),
                        Text.plain("Σw(β − βT)²")),
                rows);
    }

    Plot plot() {
        int count = stages.get(0).designs().size();
        List<Plot.Series> series = new ArrayList<>();
        for (Stage stage : stages) {
            series.add(new Plot.Series(
                    stage.label(),
                    Plot.Style.POINTS,
                    IntStream.range(0, count)
                            .mapToObj(
                                    k -> new Point(k + 1, stage.designs().get(k).beta()))
                            .toList()));
        }
        series.add(new Plot.Series(
                Text.of("Target", "目標"),
                Plot.Style.GUIDE,
                List.of(new Point(0.5, target), new Point(count + 0.5, target))));
        floor.ifPresent(beta -> series.add(new Plot.Series(
                Text.of("Floor", "下限"),
                Plot.Style.GUIDE,
                List.of(new Point(0.5, beta), new Point(count + 0.5, beta)))));
        return new Plot(
                Text.of("β over the portfolio", "各設計の β"),
                Plot.Axis.linear(Text.of("Design number", "設計の番号")),
                Plot.Axis.linear(Text.plain("β")),
                series);
    }

    Table memberTable() {
        List<Designed> members = stages.get(0).designs();
        List<Text> columns =
                new ArrayList<>(List.of(Text.of("No.", "番号"), Text.of("Design", "設計"), Text.of("Weight", "重み")));
        stages.forEach(stage -> columns.addAll(
                List.of(Text.of("{0}\n{1}", "{0}\n{1}", stage.label(), sizing.path()), Text.plain("β"))));
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < Math.min(MOST_ROWS, members.size()); k++) {
            Portfolio.Member member = members.get(k).member();
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.exact(k + 1), Cell.of(member.name()), Cell.significant(member.weight(), 3)));
            for (Stage stage : stages) {
                row.addAll(List.of(
                        Cell.significant(stage.designs().get(k).size(), 4),
                        Cell.fixed(stage.designs().get(k).beta(), 3)));
            }
            rows.add(row);
        }
        return new Table(
                members.size() > MOST_ROWS
                        ? Text.of(
                                "The first {0} designs; the JSON result has all",
                                "最初の {0} 件の設計（全件は JSON の結果にあります）", MOST_ROWS)
                        : Text.of("The designs", "各設計"),
                columns,
                rows);
    }
}
