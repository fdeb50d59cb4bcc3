package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The static β of one limit state against its factor.
 *
 * @param failures of each bridge, at each factor
 * @param undefined samples among the failures that had no result
 */
record Curve(List<Double> factors, List<List<Long>> failures, int samples, long undefined) {
    Beta of(int bridge, int trial) {
        return Beta.counted(failures.get(bridge).get(trial), samples);
    }

    Beta mean(int trial) {
        return Beta.mean(IntStream.range(0, failures.size())
                .mapToObj(bridge -> of(bridge, trial))
                .toList());
    }

    /** Returns the first trial factor whose mean β reaches the target, or else the last. */
    Found reaching(double target) {
        int last = factors.size() - 1;
        int trial = IntStream.range(0, last)
                .filter(i -> mean(i).value() >= target)
                .findFirst()
                .orElse(last);
        double factor = factors.get(trial);
        if (mean(trial).value() < target) {
            return new Found(factor, Double.NaN, Double.NaN, Found.Place.HIGHEST);
        }
        if (trial == 0) {
            return new Found(factor, Double.NaN, Double.NaN, Found.Place.LOWEST);
        }
        double before = mean(trial - 1).value();
        double share = (target - before) / (mean(trial).value() - before);
        double exact = factors.get(trial - 1) + share * (factor - factors.get(trial - 1));
        // One step of the curve is too noisy for a slope.
        int from = Math.max(0, trial - 2);
        int to = Math.min(last, trial + 1);
        double slope = (mean(to).value() - mean(from).value()) / (factors.get(to) - factors.get(from));
        double error = mean(trial - 1).error()
                + share * (mean(trial).error() - mean(trial - 1).error());
        return new Found(factor, exact, error / slope, Found.Place.INSIDE);
    }
}
