package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Point;
import org.dodai.pile.internal.loadtest.Minimum;

/** A mean line μ and the scatter about it: step 2 of Ogura, Hino and Karkee, with the choices of their sections 5.1 to 5.3. */
sealed interface Regression {
    Line mean();

    /** Returns the line that a share Φ(k) of the resistances exceed: μ − kσ. */
    Line lower(double k);

    /** Returns how many standard deviations a point lies above the middle; infinite where there is no scatter. */
    double deviate(Point point);

    Fields scatterData();

    String writeScatter(String term);

    /** How σ changes along the line. */
    enum Variance implements Choice {
        CONSTANT("constant", "一定"),
        GROWING("growing, with an intercept and a slope of its own", "非定数（切片と勾配をもつ）"),
        PROPORTIONAL("in proportion to the mean", "平均値に比例");

        private final String english;
        private final String japanese;

        Variance(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return Text.of(english, japanese);
        }
    }

    /** The distribution about the line. */
    enum Family implements Choice {
        NORMAL,
        LOGNORMAL;

        @Override
        public Text label() {
            return this == NORMAL ? Text.of("normal", "正規分布") : Text.of("lognormal", "対数正規分布");
        }
    }

    /** Normal scatter, whose σ is a line too. */
    record Normal(Line mean, Line sd) implements Regression {
        @Override
        public Line lower(double k) {
            return new Line(mean.intercept() - k * sd.intercept(), mean.slope() - k * sd.slope());
        }

        @Override
        public double deviate(Point point) {
            return sd.at(point.x()) > 0
                    ? (point.y() - mean.at(point.x())) / sd.at(point.x())
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public Fields scatterData() {
            return Fields.builder().put("sd", sd.data()).build();
        }

        @Override
        public String writeScatter(String term) {
            return "σ = " + (sd.slope() == 0 ? Numbers.brief(sd.intercept(), 4) : sd.write(term, 4));
        }
    }

    /** Scatter for which ln(y / μ) is normal. */
    record Lognormal(Line mean, double meanLn, double sdLn) implements Regression {
        @Override
        public Line lower(double k) {
            return mean.times(Math.exp(meanLn - k * sdLn));
        }

        @Override
        public double deviate(Point point) {
            return mean.at(point.x()) > 0
                    ? (Math.log(point.y() / mean.at(point.x())) - meanLn) / sdLn
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public Fields scatterData() {
            return Fields.builder().put("mean_ln", meanLn).put("sd_ln", sdLn).build();
        }

        @Override
        public String writeScatter(String term) {
            return "ln(y/μ) = " + Numbers.brief(meanLn, 3) + " ± " + Numbers.brief(sdLn, 4);
        }
    }

    /** Returns the number of coefficients of the mean line, which the scatter loses as degrees of freedom. */
    static int coefficients(Optional<OriginSlope> origin) {
        return origin.isPresent() ? 1 : 2;
    }

    /**
     * Fits the line, and then the scatter about it. As in the paper, the line is the same for every kind of variance.
     *
     * @throws InputException if the points cannot give such a fit
     */
    static Regression of(List<Point> points, Optional<OriginSlope> origin, Variance variance, Family family) {
        Line mean = origin.map(slope -> new Line(0, slope.of(points))).orElseGet(() -> leastSquares(points));
        if (!Double.isFinite(mean.slope())) {
            throw new InputException(Text.of(
                    "the tests give no slope: they need different x, and for a geometric mean no y of 0.",
                    "勾配が求まりません。x の異なるデータが必要で、相乗平均では y が 0 のデータは使えません。"));
        }
        if (points.stream().allMatch(point -> Math.abs(point.y() - mean.at(point.x())) <= 1e-9 * point.y())) {
            throw new InputException(Text.of(
                    "the tests lie exactly on a line, so they show no scatter. Is y a measured value?",
                    "データが直線上に並んでおり、ばらつきが求まりません。y が実測値か確認してください。"));
        }
        int lost = coefficients(origin);
        if (variance != Variance.PROPORTIONAL) {
            return new Normal(
                    mean,
                    scaled(points, mean, variance == Variance.CONSTANT ? new Line(1, 0) : growth(points, mean), lost));
        }
        // A line through the origin gives 0 there whatever the scatter, so those points tell nothing about it.
        List<Point> used = points.stream()
                .filter(point -> origin.isEmpty() || point.x() > 0)
                .toList();
        if (used.size() < lost + 2
                || used.stream()
                        .anyMatch(point -> mean.at(point.x()) <= 0 || (family == Family.LOGNORMAL && point.y() == 0))) {
            throw new InputException(Text.of(
                    "a scatter in proportion to the mean needs {0} tests or more where the line {1} is above 0, none where it is below, and if lognormal no y of 0. Try through_origin, or a normal distribution with another variance.",
                    "平均値に比例するばらつきには、回帰直線 {1} が正となるデータが {0} 個以上必要で、負となるデータや（対数正規分布では）y が 0 のデータは使えません。through_origin か、正規分布で別の variance を試してください。",
                    lost + 2,
                    mean.write(" x", 4)));
        }
        if (family == Family.NORMAL) {
            return new Normal(mean, scaled(used, mean, mean, lost));
        }
        Summary logs = Summary.of(used.stream().mapToDouble(point -> Math.log(point.y() / mean.at(point.x()))));
        return new Lognormal(mean, logs.mean(), logs.sd() * Math.sqrt((used.size() - 1.0) / (used.size() - lost)));
    }

    private static Line leastSquares(List<Point> points) {
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(point.x(), point.y()));
        return new Line(line.getIntercept(), line.getSlope());
    }

    /** Scales the shape of σ so that the residuals have unit variance. */
    private static Line scaled(List<Point> points, Line mean, Line shape, int lost) {
        return shape.times(Math.sqrt(squares(points, mean, shape) / (points.size() - lost)));
    }

    private static double squares(List<Point> points, Line mean, Line shape) {
        return points.stream()
                .mapToDouble(point -> Math.pow((point.y() - mean.at(point.x())) / shape.at(point.x()), 2))
                .sum();
    }

    /** Finds the most likely shape of σ, from constant to in proportion to x. */
    private static Line growth(List<Point> points, Line mean) {
        double middle = points.stream().mapToDouble(Point::x).average().orElseThrow();
        // Stopping short of 1 keeps σ above 0 at x = 0, where the likelihood could otherwise grow without end.
        double share = Minimum.of(
                weight -> {
                    Line shape = new Line(1 - weight, weight / middle);
                    return points.size() / 2.0 * Math.log(squares(points, mean, shape))
                            + points.stream()
                                    .mapToDouble(point -> Math.log(shape.at(point.x())))
                                    .sum();
                },
                0,
                0.999);
        return share < 1e-6 ? new Line(1, 0) : new Line(1 - share, share / middle);
    }
}
