package org.dodai.calibration.internal.bias;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;

/** Biases in rising order, so that no result depends on the order of the rows. Some may be only lower bounds. */
final class Sample {
    private final double[] exact;
    private final double[] bounds;

    /** Takes over both arrays. */
    Sample(double[] exact, double[] bounds) {
        Arrays.sort(exact);
        Arrays.sort(bounds);
        this.exact = exact;
        this.bounds = bounds;
    }

    double[] exact() {
        return exact;
    }

    double[] bounds() {
        return bounds;
    }

    int size() {
        return exact.length + bounds.length;
    }

    boolean isComplete() {
        return bounds.length == 0;
    }

    /** Returns every value as it stands, lower bounds too. */
    DoubleStream values() {
        return DoubleStream.concat(Arrays.stream(exact), Arrays.stream(bounds));
    }

    double mean() {
        return values().sum() / size();
    }

    /** Divides by n − 1. */
    double sd() {
        double mean = mean();
        return Math.sqrt(values().map(x -> (x - mean) * (x - mean)).sum() / (size() - 1));
    }

    Sample logarithms() {
        // A lower bound of 0 says nothing.
        return new Sample(
                Arrays.stream(exact).map(Math::log).toArray(),
                Arrays.stream(bounds).filter(x -> x > 0).map(Math::log).toArray());
    }

    /** Draws as many again with replacement, each keeping whether it is a lower bound. */
    Sample resampled(RandomGenerator random) {
        int[] times = new int[size()];
        for (int i = 0; i < times.length; i++) {
            times[random.nextInt(times.length)]++;
        }
        return new Sample(repeated(exact, times, 0), repeated(bounds, times, exact.length));
    }

    /** Returns, for each exact value, how many of the sample may be that large: itself and all that follow it. */
    int[] atRisk() {
        int[] atRisk = new int[exact.length];
        int passed = 0;
        for (int i = 0; i < exact.length; i++) {
            while (passed < bounds.length && bounds[passed] < exact[i]) {
                passed++;
            }
            atRisk[i] = size() - i - passed;
        }
        return atRisk;
    }

    /** Returns Johnson's adjusted rank of each exact value. Without lower bounds these are 1, 2, 3 and so on. */
    double[] ranks() {
        int[] atRisk = atRisk();
        double[] ranks = new double[exact.length];
        double rank = 0;
        for (int i = 0; i < ranks.length; i++) {
            rank += (size() + 1 - rank) / (1 + atRisk[i]);
            ranks[i] = rank;
        }
        return ranks;
    }

    /** Returns z = Φ⁻¹(i / (n + 1)) of each exact value. */
    double[] normalScores() {
        return Arrays.stream(ranks())
                .map(rank -> Fit.STANDARD.inverseCumulativeProbability(rank / (size() + 1)))
                .toArray();
    }

    /** Counts the sorted values below a limit. */
    static int countBelow(double[] sorted, double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double[] repeated(double[] values, int[] times, int offset) {
        double[] drawn =
                new double[Arrays.stream(times, offset, offset + values.length).sum()];
        int at = 0;
        for (int i = 0; i < values.length; i++) {
            Arrays.fill(drawn, at, at + times[offset + i], values[i]);
            at += times[offset + i];
        }
        return drawn;
    }
}
