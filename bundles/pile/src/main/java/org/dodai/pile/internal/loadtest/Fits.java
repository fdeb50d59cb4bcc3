package org.dodai.pile.internal.loadtest;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The curves that are fitted to a load test, with loads in kN and settlements in mm. Each is empty if it is not valid. */
final class Fits {
    static final int LEAST_POINTS = 3;

    /** A Weibull asymptote this many times the largest load says only that the curve has hardly begun to bend. */
    static final double FARTHEST_ASYMPTOTE = 3;

    private Fits() {}

    /** Chin and Kondner: s / Q = a + b s. */
    record Chin(double a, double b) {
        double ultimate() {
            return 1 / b;
        }

        double load(double settlement) {
            return settlement / (a + b * settlement);
        }
    }

    /** Brinch Hansen's 80% criterion: √s / Q = C1 s + C2. */
    record Hansen(double c1, double c2) {
        double ultimate() {
            return 1 / (2 * Math.sqrt(c1 * c2));
        }

        double settlement() {
            return c2 / c1;
        }

        double load(double settlement) {
            return Math.sqrt(settlement) / (c1 * settlement + c2);
        }
    }

    /** Q = a s^n, which has no limit. */
    record Power(double a, double n) {
        double at(double s) {
            return a * Math.pow(s, n);
        }
    }

    /** Uto's Weibull curve: Q = Qu (1 − exp(−(s / sy)^m)). */
    record Weibull(double ultimate, double yieldSettlement, double exponent) {
        double load(double settlement) {
            return -ultimate * Math.expm1(-Math.pow(settlement / yieldSettlement, exponent));
        }

        double yieldLoad() {
            return load(yieldSettlement);
        }
    }

    static Optional<Chin> chin(List<Curve.Reading> points) {
        return line(points, Curve.Reading::settlement, point -> point.settlement() / point.load())
                .filter(line -> isRising(line, points))
                .map(line -> new Chin(line.getIntercept(), line.getSlope()));
    }

    static Optional<Hansen> hansen(List<Curve.Reading> points) {
        return line(points, Curve.Reading::settlement, point -> Math.sqrt(point.settlement()) / point.load())
                .filter(line -> isRising(line, points))
                .map(line -> new Hansen(line.getSlope(), line.getIntercept()));
    }

    /** Fits the load as a power of something above 0, by least squares on the logarithms. */
    static Optional<Power> power(List<Curve.Reading> points, ToDoubleFunction<Curve.Reading> base) {
        return line(points, point -> Math.log(base.applyAsDouble(point)), point -> Math.log(point.load()))
                .map(line -> new Power(Math.exp(line.getIntercept()), line.getSlope()));
    }

    /** Fits by least squares on the load. For a given sy the best Qu is a closed form, so only sy is searched for. */
    static Optional<Weibull> weibull(Curve curve, double exponent) {
        if (curve.between(0, Double.POSITIVE_INFINITY).size() < LEAST_POINTS) {
            return Optional.empty();
        }
        double middle = Math.log(curve.last().settlement());
        double best = Minimum.of(
                logYield -> {
                    Weibull fit = scaled(curve, Math.exp(logYield), exponent);
                    return curve.points().stream()
                            .mapToDouble(point -> Math.pow(point.load() - fit.load(point.settlement()), 2))
                            .sum();
                },
                middle - 10,
                middle + 10);
        return Optional.of(scaled(curve, Math.exp(best), exponent))
                .filter(fit ->
                        fit.ultimate() < FARTHEST_ASYMPTOTE * curve.last().load());
    }

    private static Weibull scaled(Curve curve, double yieldSettlement, double exponent) {
        Weibull shape = new Weibull(1, yieldSettlement, exponent);
        SimpleRegression scale = new SimpleRegression(false);
        curve.points().forEach(point -> scale.addData(shape.load(point.settlement()), point.load()));
        return new Weibull(scale.getSlope(), yieldSettlement, exponent);
    }

    /** Whether slope and intercept are above 0 by more than rounding, which a straight or a flat curve would leave. */
    private static boolean isRising(SimpleRegression line, List<Curve.Reading> points) {
        double rise = line.getSlope() * points.get(points.size() - 1).settlement();
        return rise > 1e-9 * Math.abs(line.getIntercept()) && line.getIntercept() > 1e-9 * rise;
    }

    private static Optional<SimpleRegression> line(
            List<Curve.Reading> points, ToDoubleFunction<Curve.Reading> x, ToDoubleFunction<Curve.Reading> y) {
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(x.applyAsDouble(point), y.applyAsDouble(point)));
        return points.size() >= LEAST_POINTS && Double.isFinite(line.getSlope()) ? Optional.of(line) : Optional.empty();
    }
}
