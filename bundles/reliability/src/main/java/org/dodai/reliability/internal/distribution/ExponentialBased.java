package org.dodai.reliability.internal.distribution;

/**
 * A distribution that is a closed, monotone function of an exponential value E of mean 1. One tail is then e^−E and the
 * other 1 − e^−E, both without cancellation.
 */
interface ExponentialBased extends Marginal {
    /** Whether x grows with E. */
    boolean rises();

    double fromExponential(double e);

    /** Gives 0 or infinity beyond the ends of the range. */
    double toExponential(double x);

    /** Returns |dE/dx| where E has the given value. */
    double rate(double x, double e);

    @Override
    default double density(double x) {
        double e = toExponential(x);
        return Double.isInfinite(e) || x < quantile(0) ? 0 : Math.exp(-e) * rate(x, e);
    }

    @Override
    default double cdf(double x) {
        return tail(toExponential(x), !rises());
    }

    @Override
    default double survival(double x) {
        return tail(toExponential(x), rises());
    }

    @Override
    default double quantile(double p) {
        return fromExponential(inverseTail(p, !rises()));
    }

    @Override
    default double inverseSurvival(double p) {
        return fromExponential(inverseTail(p, rises()));
    }

    private static double tail(double e, boolean upper) {
        return upper ? Math.exp(-e) : -Math.expm1(-e);
    }

    private static double inverseTail(double p, boolean upper) {
        return Math.abs(upper ? Math.log(p) : Math.log1p(-p));
    }
}
