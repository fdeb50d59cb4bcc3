package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.result.Point;

/**
 * The tests in one range of x, above the piece before and up to {@code end}, with their regression.
 *
 * @param freedom the number of tests less the coefficients of the regression
 */
record Piece(double end, Kind kind, List<Point> points, Regression regression, int freedom) {
    /** How the formula's line is drawn below the tests. */
    enum Kind implements Choice {
        SIGMA("μ − kσ", "μ − kσ"),
        NO_INTERCEPT("μ − kσ without its intercept", "μ − kσ の切片を除いた線"),
        COUNTED("the line that a share Φ(k) of the tests exceed", "データの Φ(k) が上回る線");

        private final String english;
        private final String japanese;

        Kind(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return Text.of(english, japanese);
        }
    }

    /** Returns the line of a piece that does not hang on the one before. */
    Line line(double k) {
        return switch (kind) {
            case SIGMA -> regression.lower(k);
            case NO_INTERCEPT -> new Line(0, regression.lower(k).slope());
            case COUNTED ->
                regression.lower(
                        -ranked(points.stream().mapToDouble(regression::deviate), allowedBelow(points.size(), k)));
        };
    }

    /** Returns the steepest line from the end of the piece before that leaves no more than so many tests below it. */
    Line lineFrom(Point start, long below) {
        double slope =
                ranked(points.stream().mapToDouble(point -> (point.y() - start.y()) / (point.x() - start.x())), below);
        return new Line(start.y() - slope * start.x(), slope);
    }

    /** Counts the tests that fall short of a line. A counted line passes through a test, which must not count by rounding. */
    long below(Line line) {
        return points.stream()
                .filter(point -> point.y() < line.at(point.x()) * (1 - 1e-9))
                .count();
    }

    static long allowedBelow(long tests, double k) {
        return (long) Math.floor((double) tests * Gauss.cdf(-k));
    }

    private static double ranked(DoubleStream values, long below) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted[(int) Math.max(0, Math.min(sorted.length - 1, below))];
    }
}
