package org.dodai.calibration.internal.bias;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.dodai.api.result.Fields;

/** A fitted distribution, by its mean μ and standard deviation σ on the family's scale. */
record Fit(Family family, double mu, double sigma) {
    static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);
    static final int LEAST_VALUES = 3;

    /**
     * Takes the mean and standard deviation (n − 1) of a complete sample, and maximum likelihood where there are lower
     * bounds. There is none without three exact values that scatter, nor a lognormal one of a bias of 0.
     */
    static Optional<Fit> of(Family family, Sample sample) {
        if (!scatters(sample.exact()) || (family == Family.LOGNORMAL && sample.exact()[0] <= 0)) {
            return Optional.empty();
        }
        Sample scaled = family.scaled(sample);
        Fit plain = new Fit(family, scaled.mean(), scaled.sd());
        return (sample.isComplete() ? Optional.of(plain) : new CensoredLikelihood(scaled, plain).maximum())
                .filter(fit -> Double.isFinite(fit.sd()));
    }

    static Fit lognormal(double mean, double cov) {
        double variance = Math.log1p(cov * cov);
        return new Fit(Family.LOGNORMAL, Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    /** Ratios that differ only by rounding do not scatter. */
    static boolean scatters(double[] sorted) {
        return sorted.length >= LEAST_VALUES && sorted[sorted.length - 1] > sorted[0] * (1 + 1e-12);
    }

    /** Returns the mean of the bias itself. */
    double mean() {
        return family == Family.NORMAL ? mu : Math.exp(mu + sigma * sigma / 2);
    }

    double sd() {
        return family == Family.NORMAL ? sigma : mean() * Math.sqrt(Math.expm1(sigma * sigma));
    }

    double cov() {
        return sd() / mean();
    }

    /** Returns the bias at a standard normal value. */
    double at(double z) {
        return family.unscaled(mu + sigma * z);
    }

    double z(double bias) {
        return (family.scaled(bias) - mu) / sigma;
    }

    /** It is of the bias itself in both families, so that they can be compared. */
    double logLikelihood(Sample sample) {
        return Arrays.stream(sample.exact())
                        .map(x -> STANDARD.logDensity(z(x)) - Math.log(family == Family.NORMAL ? sigma : sigma * x))
                        .sum()
                + Arrays.stream(sample.bounds()).map(x -> logSurvival(z(x))).sum();
    }

    Fields.Builder data() {
        Fields.Builder data =
                Fields.builder().put("mean", mean()).put("sd", sd()).put("cov", cov());
        return family == Family.NORMAL ? data : data.put("mu_ln", mu).put("sigma_ln", sigma);
    }

    /** Returns ln(1 − Φ(z)), by the asymptotic series where the probability itself would underflow. */
    static double logSurvival(double z) {
        if (z < 35) {
            return Math.log(STANDARD.survivalProbability(z));
        }
        double small = 1 / (z * z);
        return STANDARD.logDensity(z) - Math.log(z) + Math.log1p(-small * (1 - 3 * small * (1 - 5 * small)));
    }
}
