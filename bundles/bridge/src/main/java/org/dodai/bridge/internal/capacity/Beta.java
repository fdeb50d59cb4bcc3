package org.dodai.bridge.internal.capacity;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.dodai.api.Numbers;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;

/**
 * A reliability index from sampling.
 *
 * @param error its standard error
 * @param isBound whether a count without failures stands in it as one failure, so that the truth is likely higher
 */
record Beta(double value, double error, boolean isBound) {
    static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    static final Beta UNKNOWN = new Beta(Double.NaN, Double.NaN, false);

    static Beta counted(long failures, long samples) {
        double share = Math.max(1, Math.min(failures, samples - 1)) / (double) samples;
        double value = NORMAL.inverseSurvivalProbability(share);
        return new Beta(value, Math.sqrt(share * (1 - share) / samples) / NORMAL.density(value), failures == 0);
    }

    /** Averages independent estimates. */
    static Beta mean(List<Beta> each) {
        return new Beta(
                each.stream().mapToDouble(Beta::value).average().orElseThrow(),
                Math.sqrt(each.stream()
                                .mapToDouble(beta -> beta.error * beta.error)
                                .sum())
                        / each.size(),
                each.stream().anyMatch(Beta::isBound));
    }

    boolean isKnown() {
        return Double.isFinite(value);
    }

    /** Whether it is below a target by more than sampling explains. */
    boolean misses(double target) {
        return value + 2 * error < target;
    }

    Fields data() {
        return Fields.builder()
                .put("beta", value)
                .put("standard_error", error)
                .put("lower_bound", isBound)
                .build();
    }

    Cell brief() {
        return new Cell.Figure(value, (isBound ? "≥ " : "") + Numbers.fixed(value, 2));
    }
}
