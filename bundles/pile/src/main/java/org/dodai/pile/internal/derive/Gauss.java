package org.dodai.pile.internal.derive;

import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. */
final class Gauss {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private Gauss() {}

    static double cdf(double z) {
        return STANDARD.cumulativeProbability(z);
    }

    static double density(double z) {
        return STANDARD.density(z);
    }

    /** Returns ln Φ(z), also where Φ underflows. */
    static double logCdf(double z) {
        return z > 0 ? Math.log1p(-cdf(-z)) : Math.log(Erfcx.value(-z / Math.sqrt(2)) / 2) - z * z / 2;
    }
}
