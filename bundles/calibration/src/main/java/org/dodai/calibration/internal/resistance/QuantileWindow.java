package org.dodai.calibration.internal.resistance;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.probability.Interval;

/**
 * Exact order statistics around one fractile of a stream of independent values, in one pass and at most 2 MB. It keeps the
 * values nearest in rank to the fractile so far and only counts the rest (Munro and Paterson, Selection and sorting with limited storage).
 */
public final class QuantileWindow {
    /** The window still spans the interval and its drift at this many values. */
    public static final long MOST_VALUES = 1_000_000_000L;

    private static final int WIDEST_HALF = 1 << 16;

    private final double fractile;
    private final int half;
    private final double[] kept;
    private int size;
    private long count;
    private long below;
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;

    public QuantileWindow(double fractile, long values) {
        this.fractile = fractile;
        half = (int) Math.min(WIDEST_HALF, 256 + 8 * Math.sqrt(values * fractile * (1 - fractile)));
        kept = new double[4 * half];
    }

    /** Takes any value but NaN. */
    public void add(double value) {
        count++;
        if (value < low) {
            below++;
        } else if (value <= high) {
            kept[size++] = value;
            if (size == kept.length) {
                narrow();
            }
        }
    }

    public double quantile() {
        return ranked(Math.max(1, Math.min(count, Math.round(fractile * (count + 1)))));
    }

    /** Returns two order statistics that hold the true fractile with at least 95% confidence, whatever the distribution. */
    public Interval interval() {
        BinomialDistribution ranks = BinomialDistribution.of((int) count, fractile);
        return new Interval(
                ranked(ranks.inverseCumulativeProbability(0.025)),
                ranked(ranks.inverseSurvivalProbability(0.025) + 1L));
    }

    /** Ranks count from 1. */
    private double ranked(long rank) {
        if (rank < 1 || rank > count) {
            return rank < 1 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        long index = rank - 1 - below;
        if (index < 0 || index >= size) {
            throw new AnalysisException(Text.of(
                    "The simulated fractile drifted further than chance allows; try another seed.",
                    "シミュレーションの分位点が偶然とは考えにくいほど変動しました。別の seed で試してください。"));
        }
        Arrays.sort(kept, 0, size);
        return kept[(int) index];
    }

    private void narrow() {
        Arrays.sort(kept);
        int from = (int) Math.max(0, Math.min(size - 2L * half, Math.round(fractile * count) - below - half));
        int to = from + 2 * half;
        low = from > 0 ? kept[from] : low;
        high = to < size ? kept[to - 1] : high;
        below += from;
        size = 2 * half;
        System.arraycopy(kept, from, kept, 0, size);
    }
}
