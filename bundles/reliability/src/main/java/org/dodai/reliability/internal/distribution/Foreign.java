package org.dodai.reliability.internal.distribution;

import org.dodai.api.probability.Distribution;

/** A distribution from another bundle. */
record Foreign(Distribution inner) implements Marginal {
    @Override
    public double mean() {
        return inner.mean();
    }

    @Override
    public double sd() {
        return inner.sd();
    }

    @Override
    public double density(double x) {
        return inner.density(x);
    }

    @Override
    public double cdf(double x) {
        return inner.cdf(x);
    }

    @Override
    public double survival(double x) {
        return inner.survival(x);
    }

    @Override
    public double quantile(double p) {
        return inner.quantile(p);
    }

    @Override
    public double inverseSurvival(double p) {
        return inner.inverseSurvival(p);
    }
}
