package org.dodai.calibration.internal.loads;

import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The distributions that are offered to {@code bias_from}, each with the mean and SD of the simulated maximum. */
enum MomentFit {
    NORMAL,
    LOGNORMAL,
    GUMBEL;

    private static final double SHORTFALL = 0.05;

    String family() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A fit that falls short in the tail would make a resistance factor unsafe, and so is not offered. */
    boolean reachesTail(Maxima maxima) {
        return farTail(maxima) >= (1 - SHORTFALL) * maxima.quantile(Finding.FAR_TAIL);
    }

    double farTail(Maxima maxima) {
        double p = Finding.FAR_TAIL;
        double mean = maxima.mean();
        double sd = maxima.sd();
        double u = NormalDistribution.of(0, 1).inverseCumulativeProbability(p);
        double zeta = Math.sqrt(Math.log1p(sd * sd / (mean * mean)));
        return switch (this) {
            case NORMAL -> mean + sd * u;
            case LOGNORMAL -> mean * Math.exp(zeta * (u - zeta / 2));
            case GUMBEL -> mean - sd * Math.sqrt(6) / Math.PI * (Gamma.GAMMA + Math.log(-Math.log(p)));
        };
    }
}
