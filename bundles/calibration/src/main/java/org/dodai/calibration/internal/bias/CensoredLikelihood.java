package org.dodai.calibration.internal.bias;

import java.util.Arrays;
import java.util.Optional;

/**
 * The normal likelihood of exact values and lower bounds. In a = μ/σ and b = 1/σ it is concave (Olsen, 1978), so Newton's
 * method finds its one maximum in a few steps; the bootstrap needs thousands of them.
 */
final class CensoredLikelihood {
    private static final int MOST_STEPS = 200;

    private final Fit start;
    private final double[] exact;
    private final double[] bounds;

    /** Works in the units of the starting fit, whatever the size of the values. */
    CensoredLikelihood(Sample scaled, Fit start) {
        this.start = start;
        exact = Arrays.stream(scaled.exact())
                .map(y -> (y - start.mu()) / start.sigma())
                .toArray();
        bounds = Arrays.stream(scaled.bounds())
                .map(y -> (y - start.mu()) / start.sigma())
                .toArray();
    }

    Optional<Fit> maximum() {
        double a = 0;
        double b = 1;
        Slope here = slope(a, b);
        for (int step = 0; step < MOST_STEPS; step++) {
            double determinant = here.aa * here.bb - here.ab * here.ab;
            double da = (here.bb * here.a - here.ab * here.b) / determinant;
            double db = (here.aa * here.b - here.ab * here.a) / determinant;
            if (Math.abs(da) + Math.abs(db) < 1e-9 * (Math.abs(a) + b)) {
                return Optional.of(new Fit(
                        start.family(), start.mu() + start.sigma() * (a + da) / (b + db), start.sigma() / (b + db)));
            }
            double length = 1;
            Slope next = slope(a + da, b + db);
            // The allowance is for rounding, which hides the last gains.
            while (!(next.value >= here.value - 1e-10 * (exact.length + Math.abs(here.value))) && length > 1e-10) {
                length /= 2;
                next = slope(a + length * da, b + length * db);
            }
            a += length * da;
            b += length * db;
            here = next;
        }
        return Optional.empty();
    }

    private Slope slope(double a, double b) {
        Slope sum = new Slope();
        sum.value = exact.length * Math.log(b);
        sum.b = exact.length / b;
        sum.bb = exact.length / (b * b);
        for (double y : exact) {
            double z = b * y - a;
            sum.add(y, -z * z / 2, z, 1);
        }
        for (double y : bounds) {
            double z = b * y - a;
            double logSurvival = Fit.logSurvival(z);
            double hazard = Math.exp(Fit.STANDARD.logDensity(z) - logSurvival);
            sum.add(y, logSurvival, hazard, hazard * (hazard - z));
        }
        return sum;
    }

    /** The log-likelihood, its gradient, and its second derivatives with the sign changed. */
    private static final class Slope {
        double value;
        double a;
        double b;
        double aa;
        double ab;
        double bb;

        /** Adds a term, given with minus its first and second derivatives by z = b·y − a. */
        void add(double y, double term, double first, double second) {
            value += term;
            a += first;
            b -= first * y;
            aa += second;
            ab -= second * y;
            bb += second * y * y;
        }
    }
}
