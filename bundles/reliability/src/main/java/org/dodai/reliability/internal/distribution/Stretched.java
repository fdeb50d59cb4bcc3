package org.dodai.reliability.internal.distribution;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.dodai.reliability.internal.random.RandomStream;

/** A distribution of Commons Statistics, as shift + scale × its value. */
public record Stretched(ContinuousDistribution standard, double shift, double scale) implements Marginal {
    public static Stretched gamma(double mean, double sd) {
        double shape = (mean / sd) * (mean / sd);
        return new Stretched(GammaDistribution.of(shape, 1), 0, mean / shape);
    }

    public static Stretched beta(double mean, double sd, double min, double max) {
        double share = (mean - min) / (max - min);
        double sum = (mean - min) * (max - mean) / (sd * sd) - 1;
        return new Stretched(BetaDistribution.of(share * sum, (1 - share) * sum), min, max - min);
    }

    @Override
    public double mean() {
        return shift + scale * standard.getMean();
    }

    @Override
    public double sd() {
        return scale * Math.sqrt(standard.getVariance());
    }

    @Override
    public double density(double x) {
        return standard.density((x - shift) / scale) / scale;
    }

    @Override
    public double cdf(double x) {
        return standard.cumulativeProbability((x - shift) / scale);
    }

    @Override
    public double survival(double x) {
        return standard.survivalProbability((x - shift) / scale);
    }

    @Override
    public double quantile(double p) {
        return Double.isNaN(p) ? p : shift + scale * standard.inverseCumulativeProbability(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return Double.isNaN(p) ? p : shift + scale * standard.inverseSurvivalProbability(p);
    }

    @Override
    public void sample(RandomStream stream, double[] out, int count) {
        ContinuousDistribution.Sampler sampler = standard.createSampler(stream);
        for (int i = 0; i < count; i++) {
            out[i] = shift + scale * sampler.sample();
        }
    }
}
