package org.dodai.calibration.internal.bias;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.dodai.api.probability.Interval;

/**
 * The share of the measurements on the safe side of a factored prediction, by Kaplan and Meier where there are lower
 * bounds.
 *
 * @param sufficient the least severe factor that covers the promised share; NaN if lower bounds hide it
 * @param interval Clopper and Pearson's, of 95%; there is none with lower bounds
 */
record Coverage(double share, double sufficient, Optional<Interval> interval) {
    /** A bias equal to the factor is covered, even after rounding. */
    private static final double ROUNDING = 1e-12;

    static Coverage of(Side side, Sample sample, double factor, double promised) {
        double[] bias = sample.exact();
        int[] atRisk = sample.atRisk();
        // The share that is left when the i smallest exact values have been passed.
        double[] left = new double[bias.length + 1];
        left[0] = 1;
        for (int i = 0; i < bias.length; i++) {
            left[i + 1] = sample.isComplete() ? (atRisk[i] - 1.0) / bias.length : left[i] * (atRisk[i] - 1) / atRisk[i];
        }
        int passed = Sample.countBelow(bias, factor + side.sign * ROUNDING * Math.abs(factor));
        DoubleStream enough = IntStream.range(0, bias.length)
                .filter(i -> (side == Side.LOAD ? 1 - left[i + 1] : left[i]) >= promised)
                .mapToDouble(i -> bias[i]);
        double sufficient = (side == Side.LOAD ? enough.min() : enough.max()).orElse(Double.NaN);
        if (!sample.isComplete()) {
            return new Coverage(side == Side.LOAD ? 1 - left[passed] : left[passed], sufficient, Optional.empty());
        }
        int n = bias.length;
        int covered = side == Side.LOAD ? passed : n - passed;
        return new Coverage(
                covered / (double) n,
                sufficient,
                Optional.of(new Interval(
                        covered == 0
                                ? 0
                                : BetaDistribution.of(covered, n - covered + 1).inverseCumulativeProbability(0.025),
                        covered == n
                                ? 1
                                : BetaDistribution.of(covered + 1, n - covered).inverseSurvivalProbability(0.025))));
    }
}
