package org.dodai.engine.internal.distribution;

import org.dodai.api.probability.Distribution;

/** A distribution shifted and stretched to other moments, its shape kept. */
public record Rescaled(Distribution parent, double mean, double sd) implements Distribution {
    @Override
    public double density(double x) {
        return parent.density(toParent(x)) * parent.sd() / sd;
    }

    @Override
    public double cdf(double x) {
        return parent.cdf(toParent(x));
    }

    @Override
    public double survival(double x) {
        return parent.survival(toParent(x));
    }

    @Override
    public double quantile(double p) {
        return fromParent(parent.quantile(p));
    }

    @Override
    public double inverseSurvival(double p) {
        return fromParent(parent.inverseSurvival(p));
    }

    private double toParent(double x) {
        return parent.mean() + (x - mean) * parent.sd() / sd;
    }

    private double fromParent(double x) {
        return mean + (x - parent.mean()) * sd / parent.sd();
    }
}
