package org.dodai.pile.internal.derive;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.dodai.api.result.Point;
import org.dodai.pile.internal.loadtest.Minimum;

/**
 * What is known of t, a site's mean of ln(measured / predicted), as weights on a grid. Single piles scatter about t by
 * {@code within}, which no test reduces.
 */
final class SiteBelief {
    private static final int POINTS = 2001;

    /** The grid ends where the density has fallen by e to this power: some 11 standard deviations of a normal one. */
    private static final double FALL = 60;

    /** Beyond any t that the allowed ratios and priors can lead to. */
    private static final double REACH = 50;

    private final double within;
    private final double[] grid = new double[POINTS];
    private final double[] weights = new double[POINTS];

    /** Updates a normal prior. The grid follows the posterior, which is log-concave, however far the tests move or narrow it. */
    SiteBelief(Summary prior, double within, List<SiteTest> tests) {
        this.within = within;
        DoubleUnaryOperator logDensity = t -> -Math.pow((t - prior.mean()) / prior.sd(), 2) / 2
                + tests.stream()
                        .mapToDouble(test -> test.logLikelihood(t, within))
                        .sum();
        double mode = Minimum.of(t -> -logDensity.applyAsDouble(t), -REACH, REACH);
        double peak = logDensity.applyAsDouble(mode);
        double low = root(t -> logDensity.applyAsDouble(t) - peak + FALL, mode - 12 * prior.sd(), mode);
        double high = root(t -> logDensity.applyAsDouble(t) - peak + FALL, mode, mode + 12 * prior.sd());
        Arrays.setAll(grid, i -> low + (high - low) * i / (POINTS - 1));
        Arrays.setAll(weights, i -> Math.exp(logDensity.applyAsDouble(grid[i]) - peak));
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    Summary siteMean() {
        double mean = expected(t -> t);
        return new Summary(mean, Math.sqrt(expected(t -> (t - mean) * (t - mean))));
    }

    /** Returns the mean and standard deviation of measured over predicted for an untested pile. */
    Summary bias() {
        double mean = expected(t -> Math.exp(t + within * within / 2));
        return new Summary(mean, Math.sqrt(expected(t -> Math.exp(2 * t + 2 * within * within)) - mean * mean));
    }

    /** Returns the nominal load over the predicted resistance, φ / γ, at which an untested pile has this β under a lognormal load. */
    double allowedRatio(double beta, double loadCov) {
        double loadVariance = Math.log1p(loadCov * loadCov);
        double sd = Math.sqrt(within * within + loadVariance);
        double pf = Gauss.cdf(-beta);
        return Math.exp(loadVariance / 2
                + root(
                        median -> expected(t -> Gauss.cdf((median - t) / sd)) / pf - 1,
                        grid[0] - (beta + 1) * sd,
                        grid[POINTS - 1] + sd));
    }

    List<Point> density() {
        double step = grid[1] - grid[0];
        double least = 1e-4 * Arrays.stream(weights).max().orElseThrow();
        return IntStream.range(0, POINTS)
                .filter(i -> i % 5 == 0 && weights[i] > least)
                .mapToObj(i -> new Point(Math.exp(grid[i]), weights[i] / step / Math.exp(grid[i])))
                .toList();
    }

    private double expected(DoubleUnaryOperator function) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> weights[i] * function.applyAsDouble(grid[i]))
                .sum();
    }

    private static double root(DoubleUnaryOperator function, double low, double high) {
        return new BrentSolver(1e-11).solve(1000, function::applyAsDouble, low, high);
    }
}
