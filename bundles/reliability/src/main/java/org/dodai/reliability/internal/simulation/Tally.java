package org.dodai.reliability.internal.simulation;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dodai.api.probability.Interval;
import org.dodai.reliability.internal.math.Phi;

/**
 * A simulated probability with its standard error.
 *
 * @param hits samples that fell in the region that was sampled
 * @param safeSide whether p is that of survival, which keeps its digits when pf is near 1
 * @param spread standard errors to each end of the 95% interval; 0 for a plain count, whose interval is exact
 */
public record Tally(long samples, long hits, double p, double error, boolean safeSide, double spread) {
    public static Tally counted(long samples, long hits) {
        double p = hits / (double) samples;
        return new Tally(samples, hits, p, Math.sqrt(p * (1 - p) / samples), false, 0);
    }

    /** The mean of independent repeats, whose scatter is the only honest error of a method that is not a plain count. */
    static Tally repeated(long samples, long hits, SummaryStatistics repeats, boolean safeSide) {
        long count = repeats.getN();
        if (count < 2) {
            return new Tally(samples, hits, repeats.getMean(), Double.NaN, safeSide, Phi.Z95);
        }
        double spread = TDistribution.of(count - 1.0).inverseSurvivalProbability(0.025);
        return new Tally(
                samples,
                hits,
                repeats.getMean(),
                repeats.getStandardDeviation() / Math.sqrt((double) count),
                safeSide,
                spread);
    }

    public Tally on(boolean safe) {
        return new Tally(samples, hits, p, error, safe, spread);
    }

    public double pf() {
        return safeSide ? 1 - p : p;
    }

    public double beta() {
        return safeSide ? Phi.quantile(p) : Phi.beta(p);
    }

    public double cov() {
        return error / pf();
    }

    /** Returns the error over the smaller of the two probabilities, which is what fixes β. */
    public double relativeError() {
        return p > 0 && p < 1 && hits < samples ? error / Math.min(p, 1 - p) : Double.POSITIVE_INFINITY;
    }

    /** Returns the 95% interval of pf. */
    public Interval interval() {
        Interval region = spread == 0 ? exact() : skewed();
        return safeSide ? new Interval(1 - region.high(), 1 - region.low()) : region;
    }

    /** Moves pf into a range that it is known to lie in. */
    public Tally within(double least, double most) {
        if (!(pf() < least || pf() > most) || hits == 0) {
            return this;
        }
        double moved = pf() < least ? least : most;
        return new Tally(samples, hits, safeSide ? 1 - moved : moved, error, safeSide, spread == 0 ? Phi.Z95 : spread);
    }

    /** Clopper and Pearson's interval; one-sided where every sample fell on one side. */
    private Interval exact() {
        double none = -Math.expm1(Math.log(0.05) / samples);
        if (hits == 0 || hits == samples) {
            return hits == 0 ? new Interval(0, none) : new Interval(1 - none, 1);
        }
        double misses = (double) (samples - hits);
        return new Interval(
                BetaDistribution.of((double) hits, misses + 1).inverseCumulativeProbability(0.025),
                BetaDistribution.of(hits + 1.0, misses).inverseSurvivalProbability(0.025));
    }

    /** Symmetric in the log of the odds, since a small probability is more often underestimated than over. */
    private Interval skewed() {
        double factor = Math.exp(spread * error / (p * (1 - p)));
        return new Interval(p / (p + (1 - p) * factor), p / (p + (1 - p) / factor));
    }
}
