package org.dodai.calibration.internal.bias;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.result.Fields;

/** The test of normality with estimated mean and variance, after D'Agostino and Stephens (1986), Table 4.9. */
record AndersonDarling(double statistic, double p) {
    static final int LEAST_VALUES = 8;

    /** The formula for p turns upward far beyond this, where p is already below 1e-23. */
    private static final double LARGEST = 10;

    /** There is none for a small sample, nor for one with lower bounds. */
    static Optional<AndersonDarling> of(Fit fit, Sample sample) {
        int n = sample.size();
        if (!sample.isComplete() || n < LEAST_VALUES) {
            return Optional.empty();
        }
        double[] x = sample.exact();
        double sum = IntStream.range(0, n)
                .mapToDouble(
                        i -> (2.0 * i + 1) * (Fit.logSurvival(-fit.z(x[i])) + Fit.logSurvival(fit.z(x[n - 1 - i]))))
                .sum();
        double statistic = -n - sum / n;
        return Optional.of(new AndersonDarling(statistic, p(statistic * (1 + 0.75 / n + 2.25 / n / n))));
    }

    static double p(double modified) {
        double a = Math.min(modified, LARGEST);
        if (a >= 0.6) {
            return Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
        }
        if (a >= 0.34) {
            return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
        }
        return 1 - Math.exp(a >= 0.2 ? -8.318 + 42.796 * a - 59.938 * a * a : -13.436 + 101.14 * a - 223.73 * a * a);
    }

    Fields data() {
        return Fields.builder().put("statistic", statistic).put("p_value", p).build();
    }
}
