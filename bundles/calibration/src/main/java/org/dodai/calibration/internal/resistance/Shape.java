package org.dodai.calibration.internal.resistance;

import java.util.Arrays;
import org.dodai.api.probability.Distribution;

/** The two distributions that have a closed form. */
enum Shape {
    NORMAL,
    LOGNORMAL;

    private static final double[] PROBES = {-6, -2, 0, 2, 6};

    /** Goes by the fractiles and not by the family's name, which a cut or a maximum would leave unchanged. */
    boolean fits(Distribution distribution) {
        double mean = distribution.mean();
        double sd = distribution.sd();
        double zeta = Math.sqrt(Math.log1p(sd * sd / (mean * mean)));
        return Arrays.stream(PROBES).allMatch(u -> {
            double expected = this == NORMAL ? mean + sd * u : mean * Math.exp(zeta * (u - zeta / 2));
            double found =
                    u < 0 ? distribution.quantile(Question.pf(-u)) : distribution.inverseSurvival(Question.pf(u));
            return Math.abs(found - expected) <= 1e-6 * sd + 1e-12 * Math.abs(expected);
        });
    }
}
