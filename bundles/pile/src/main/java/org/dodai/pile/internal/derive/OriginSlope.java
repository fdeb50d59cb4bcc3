package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.result.Point;

/** The four slopes of a line through the origin, from section 5.1 of Ogura, Hino and Karkee. */
enum OriginSlope implements Choice {
    LEAST_SQUARES("least squares", "最小二乗法"),
    MEAN_RATIO("mean of the ratios", "比の相加平均"),
    GEOMETRIC_MEAN_RATIO("geometric mean of the ratios", "比の相乗平均"),
    RATIO_OF_MEANS("ratio of the means", "平均値の比");

    private final String english;
    private final String japanese;

    OriginSlope(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    @Override
    public Text label() {
        return Text.of(english, japanese);
    }

    /** Returns the slope. The means of ratios leave out the points at x = 0; NaN if it has no value. */
    double of(List<Point> points) {
        return switch (this) {
            case LEAST_SQUARES ->
                sum(points, point -> point.x() * point.y()) / sum(points, point -> point.x() * point.x());
            case MEAN_RATIO -> Summary.of(ratios(points)).mean();
            case GEOMETRIC_MEAN_RATIO ->
                ratios(points).allMatch(ratio -> ratio > 0)
                        ? Math.exp(Summary.of(ratios(points).map(Math::log)).mean())
                        : Double.NaN;
            case RATIO_OF_MEANS -> sum(points, Point::y) / sum(points, Point::x);
        };
    }

    static DoubleStream ratios(List<Point> points) {
        return points.stream().filter(point -> point.x() > 0).mapToDouble(point -> point.y() / point.x());
    }

    private static double sum(List<Point> points, ToDoubleFunction<Point> term) {
        return points.stream().mapToDouble(term).sum();
    }
}
