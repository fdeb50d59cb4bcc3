package org.dodai.engine.internal.distribution;

import org.dodai.api.probability.Distribution;

/** A variable whose scatter is zero. */
public record Certain(double mean) implements Distribution {
    @Override
    public double sd() {
        return 0;
    }

    @Override
    public double density(double x) {
        return x == mean ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double cdf(double x) {
        return x >= mean ? 1 : 0;
    }

    @Override
    public double survival(double x) {
        return x >= mean ? 0 : 1;
    }

    @Override
    public double quantile(double p) {
        return mean;
    }

    @Override
    public double inverseSurvival(double p) {
        return mean;
    }
}
