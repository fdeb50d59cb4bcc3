package org.dodai.engine.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.study.Study;

/** Tables and plots of a sweep, made from the headlines of whichever analysis was swept. */
final class SweepView {
    private final Study study;
    private final List<SweepPoint> points;
    private final List<String> paths;
    private final List<String> rows;
    private final List<Text> columns;

    SweepView(Study study, List<SweepPoint> points) {
        this.study = study;
        this.points = points;
        paths = List.copyOf(points.get(0).inputs().keySet());
        List<Result.Headline> all =
                points.stream().flatMap(point -> point.headlines().stream()).toList();
        rows = all.stream().map(Result.Headline::row).distinct().toList();
        columns = all.stream().map(Result.Headline::column).distinct().toList();
    }

    /** One table for each check, with a line for each point. */
    List<Table> tables() {
        return rows.stream().map(this::table).toList();
    }

    /** One plot for each figure that changes. With two inputs, each check has its own, with a line for each second value. */
    List<Plot> plots() {
        List<Plot> plots = new ArrayList<>();
        for (Text column : columns) {
            if (paths.size() == 1) {
                plot(
                                column,
                                column,
                                rows.stream()
                                        .map(row -> series(Text.plain(row), points, row, column))
                                        .toList())
                        .ifPresent(plots::add);
                continue;
            }
            Map<Double, List<SweepPoint>> lines = points.stream()
                    .collect(Collectors.groupingBy(point -> point.input(1), LinkedHashMap::new, Collectors.toList()));
            for (String row : rows) {
                List<Plot.Series> series = lines.entrySet().stream()
                        .map(line ->
                                series(SweepPoint.setting(paths.get(1), line.getKey()), line.getValue(), row, column))
                        .toList();
                plot(Text.of("{0}: {1}", "{0}: {1}", row, column), column, series)
                        .ifPresent(plots::add);
            }
        }
        return plots;
    }

    private Table table(String row) {
        List<Text> filled = columns.stream()
                .filter(column -> points.stream()
                        .anyMatch(point -> !point.cell(row, column).equals(Cell.EMPTY)))
                .toList();
        return new Table(
                Text.plain(row),
                Stream.concat(paths.stream().map(study::heading), filled.stream())
                        .toList(),
                points.stream()
                        .map(point -> Stream.concat(
                                        point.inputs().values().stream().map(Cell::exact),
                                        filled.stream().map(column -> point.cell(row, column)))
                                .toList())
                        .toList());
    }

    private static Plot.Series series(Text label, List<SweepPoint> line, String row, Text column) {
        return new Plot.Series(
                label,
                Plot.Style.LINE,
                line.stream()
                        .map(point -> new Point(
                                point.input(0),
                                point.cell(row, column) instanceof Cell.Figure figure ? figure.value() : Double.NaN))
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList());
    }

    private Optional<Plot> plot(Text caption, Text column, List<Plot.Series> series) {
        if (series.stream().noneMatch(line -> finite(line).distinct().count() > 1)) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range =
                series.stream().flatMapToDouble(SweepView::finite).summaryStatistics();
        boolean spansDecades = range.getMin() > 0 && range.getMax() > 100 * range.getMin();
        return Optional.of(new Plot(
                Text.of("{0} against {1}", "{0}（{1} による変化）", caption, paths.get(0)),
                Plot.Axis.linear(study.heading(paths.get(0))),
                new Plot.Axis(column, spansDecades),
                series.stream()
                        .filter(line -> finite(line).findAny().isPresent())
                        .toList()));
    }

    private static DoubleStream finite(Plot.Series series) {
        return series.points().stream().mapToDouble(Point::y).filter(Double::isFinite);
    }
}
