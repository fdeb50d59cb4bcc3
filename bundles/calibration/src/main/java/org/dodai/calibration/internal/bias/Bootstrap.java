package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/** Efron's percentile intervals of 95%, for the mean and COV of the sample and of each fit. */
record Bootstrap(int resamples, long seed) {
    private static final int BLOCK = 50;

    /** Resamples that cannot be fitted are the extreme ones, so an interval may leave out only a few. */
    private static final double LEAST_FITTED = 0.99;

    /** The intervals of a mean and of its COV. */
    record Spread(Interval mean, Interval cov) {
        Fields data() {
            return Fields.builder()
                    .put("mean", Value.numbers(mean.low(), mean.high()))
                    .put("cov", Value.numbers(cov.low(), cov.high()))
                    .build();
        }
    }

    /** What was found. An entry is missing where too many resamples had no value. */
    record Spreads(Optional<Spread> sample, Map<Family, Spread> fits) {
        static final Spreads NONE = new Spreads(Optional.empty(), Map.of());
    }

    Spreads of(Sample sample, Execution execution) {
        if (resamples == 0 || !Fit.scatters(sample.exact())) {
            return Spreads.NONE;
        }
        List<double[]> draws = new ArrayList<>();
        execution.run(
                Job.ofNumbers((resamples + BLOCK - 1) / BLOCK, () -> block -> block(sample, (int) block)), block -> {
                    int width = 2 + 2 * Family.values().length;
                    for (int at = 0; at < block.length; at += width) {
                        draws.add(Arrays.copyOfRange(block, at, at + width));
                    }
                    execution.progress(draws.size() / (double) resamples);
                    return true;
                });
        Map<Family, Spread> fits = new EnumMap<>(Family.class);
        int column = 2;
        for (Family family : Family.values()) {
            spread(draws, column).ifPresent(found -> fits.put(family, found));
            column += 2;
        }
        return new Spreads(spread(draws, 0), fits);
    }

    private double[] block(Sample sample, int block) {
        MersenneTwister random = new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, block});
        return IntStream.range(0, Math.min(BLOCK, resamples - block * BLOCK))
                .mapToObj(i -> moments(sample.resampled(random)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Returns the mean and COV of the sample, and then those of each family. */
    private static double[] moments(Sample sample) {
        DoubleStream.Builder moments = DoubleStream.builder().add(sample.mean()).add(sample.sd() / sample.mean());
        for (Family family : Family.values()) {
            Optional<Fit> fit = Fit.of(family, sample);
            moments.add(fit.map(Fit::mean).orElse(Double.NaN))
                    .add(fit.map(Fit::cov).orElse(Double.NaN));
        }
        return moments.build().toArray();
    }

    private static Optional<Spread> spread(List<double[]> draws, int column) {
        List<double[]> defined = draws.stream()
                .filter(draw -> Double.isFinite(draw[column] + draw[column + 1]))
                .toList();
        return defined.size() < LEAST_FITTED * draws.size()
                ? Optional.empty()
                : Optional.of(new Spread(interval(defined, column), interval(defined, column + 1)));
    }

    private static Interval interval(List<double[]> draws, int column) {
        Percentile percentile = new Percentile();
        percentile.setData(draws.stream().mapToDouble(draw -> draw[column]).toArray());
        return new Interval(percentile.evaluate(2.5), percentile.evaluate(97.5));
    }
}
