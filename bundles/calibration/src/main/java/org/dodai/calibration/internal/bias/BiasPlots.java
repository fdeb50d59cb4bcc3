package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** The plots of measurements. A large table is thinned, so that the sheet stays small. */
final class BiasPlots {
    private static final int MOST_POINTS = 1500;
    private static final int MOST_COLOURS = 5;
    private static final int CURVE_POINTS = 60;
    private static final Text PREDICTED = Text.of("Predicted", "予測値");
    private static final Text BIAS = Text.of("Bias", "バイアス");
    private static final Text DATA = Text.of("Measurements", "実測データ");

    private BiasPlots() {}

    /** Draws the line of equality, and that of a ratio such as the mean bias or a factor. */
    static Plot measuredAgainstPredicted(
            Measurements tests, Map<String, Statistics> groups, double ratio, Text ratioLabel) {
        DoubleSummaryStatistics range = predictions(tests);
        boolean logarithmic = isWide(range) && tests.sample().values().allMatch(bias -> bias > 0);
        double from = logarithmic ? range.getMin() : 0;
        List<Plot.Series> series = points(tests, groups, (some, i) -> new Point(some.predicted(i), some.measured(i)));
        series.add(curve(Text.plain("1 : 1"), Plot.Style.GUIDE, from, range.getMax(), x -> new Point(x, x)));
        if (ratio > 0) {
            Text label = Text.of("{0} {1}", "{0} {1}", ratioLabel, Numbers.significant(ratio, 3));
            series.add(curve(label, Plot.Style.LINE, from, range.getMax(), x -> new Point(x, ratio * x)));
        }
        return new Plot(
                caption(Text.of("Measured against predicted", "実測値と予測値"), tests.size()),
                new Plot.Axis(tests.withUnit(PREDICTED), logarithmic),
                new Plot.Axis(tests.withUnit(Text.of("Measured", "実測値")), logarithmic),
                series);
    }

    static Plot biasAgainstPredicted(Measurements tests, Map<String, Statistics> groups) {
        DoubleSummaryStatistics range = predictions(tests);
        double mean = tests.sample().mean();
        List<Plot.Series> series = points(tests, groups, (some, i) -> new Point(some.predicted(i), some.bias(i)));
        series.add(curve(
                Text.of("Mean bias", "バイアスの平均値"),
                Plot.Style.GUIDE,
                range.getMin(),
                range.getMax(),
                x -> new Point(x, mean)));
        return new Plot(
                caption(Text.of("Bias against predicted", "バイアスと予測値"), tests.size()),
                new Plot.Axis(tests.withUnit(PREDICTED), isWide(range)),
                Plot.Axis.linear(BIAS),
                series);
    }

    static Plot probability(Statistics found, Text group) {
        double[] bias = found.sample().exact();
        double[] z = found.sample().normalScores();
        // Evenly in z, which keeps the tails, where a factor is decided.
        double least = bias.length > MOST_POINTS ? (z[z.length - 1] - z[0]) / MOST_POINTS : 0;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < bias.length; i++) {
            if (i == 0
                    || i == bias.length - 1
                    || z[i] - points.get(points.size() - 1).y() >= least) {
                points.add(new Point(bias[i], z[i]));
            }
        }
        double low = z[0] - 0.25;
        double high = z[z.length - 1] + 0.25;
        List<Plot.Series> series = new ArrayList<>(List.of(new Plot.Series(DATA, Plot.Style.POINTS, points)));
        found.fits()
                .forEach(fitted -> series.add(curve(
                        fitted.fit().family().label(),
                        Plot.Style.LINE,
                        low,
                        high,
                        at -> new Point(fitted.fit().at(at), at))));
        found.tail().ifPresent(tail -> {
            boolean lower = tail.end() == Tail.End.LOWER;
            double cut = z[lower ? tail.count() - 1 : z.length - tail.count()];
            tail.fits()
                    .forEach(fit -> series.add(curve(
                            label(fit, tail),
                            Plot.Style.GUIDE,
                            lower ? low : high,
                            cut,
                            at -> new Point(fit.at(at), at))));
        });
        Text title = Text.of("Normal probability plot", "正規確率紙");
        return new Plot(
                caption(group.isEmpty() ? title : Text.of("{0}: {1}", "{0}: {1}", title, group), bias.length),
                Plot.Axis.linear(BIAS),
                Plot.Axis.linear(Text.of("Standard normal variable z", "標準正規変量 z")),
                series);
    }

    static Text label(Fit fit, Tail tail) {
        return Text.of("{0}, {1}", "{0}（{1}）", fit.family().label(), tail.end().label());
    }

    private static List<Plot.Series> points(
            Measurements all, Map<String, Statistics> groups, BiFunction<Measurements, Integer, Point> point) {
        int step = (all.size() + MOST_POINTS - 1) / MOST_POINTS;
        BiFunction<Measurements, Boolean, List<Point>> pick = (tests, bounds) -> IntStream.range(0, tests.size())
                .filter(i -> i % step == 0 && tests.isLowerBound(i) == bounds)
                .mapToObj(i -> point.apply(tests, i))
                .toList();
        List<Plot.Series> series = new ArrayList<>();
        if (groups.isEmpty() || groups.size() > MOST_COLOURS) {
            series.add(new Plot.Series(DATA, Plot.Style.POINTS, pick.apply(all, false)));
        } else {
            groups.forEach((name, group) ->
                    series.add(new Plot.Series(Text.plain(name), Plot.Style.POINTS, pick.apply(group.tests(), false))));
        }
        if (!all.sample().isComplete()) {
            series.add(new Plot.Series(Text.of("Lower bounds", "下限値"), Plot.Style.POINTS, pick.apply(all, true)));
        }
        return series;
    }

    private static Plot.Series curve(
            Text label, Plot.Style style, double from, double to, DoubleFunction<Point> point) {
        return new Plot.Series(
                label,
                style,
                IntStream.rangeClosed(0, CURVE_POINTS)
                        .mapToObj(i -> point.apply(from + (to - from) * i / CURVE_POINTS))
                        .toList());
    }

    private static DoubleSummaryStatistics predictions(Measurements tests) {
        return IntStream.range(0, tests.size()).mapToDouble(tests::predicted).summaryStatistics();
    }

    private static boolean isWide(DoubleSummaryStatistics range) {
        return range.getMax() > 30 * range.getMin();
    }

    private static Text caption(Text title, int size) {
        return size > MOST_POINTS
                ? Text.of("{0} (a selection of the {1} points)", "{0}（全 {1} 点から間引いて表示）", title, size)
                : title;
    }
}
