package org.dodai.engine.internal.distribution;

import org.dodai.api.probability.Distribution;

/** The largest of n independent values: ln Fₙ = n ln F, kept in logarithms so that the upper tail keeps its digits. */
public final class Maximum extends Derived {
    private final Distribution parent;
    private final double periods;

    public Maximum(Distribution parent, double periods) {
        this.parent = parent;
        this.periods = periods;
    }

    @Override
    public double density(double x) {
        double density = parent.density(x);
        return density == 0 ? 0 : periods * density * Math.exp((periods - 1) * parentLogCdf(x));
    }

    @Override
    public double cdf(double x) {
        return Math.exp(periods * parentLogCdf(x));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(periods * parentLogCdf(x));
    }

    @Override
    public double quantile(double p) {
        return atParentLogCdf(Math.log(p) / periods);
    }

    @Override
    public double inverseSurvival(double p) {
        return atParentLogCdf(Math.log1p(-p) / periods);
    }

    private double parentLogCdf(double x) {
        double cdf = parent.cdf(x);
        return cdf < 0.5 ? Math.log(cdf) : Math.log1p(-parent.survival(x));
    }

    private double atParentLogCdf(double logCdf) {
        double cdf = Math.exp(logCdf);
        return cdf < 0.5 ? parent.quantile(cdf) : parent.inverseSurvival(Math.abs(Math.expm1(logCdf)));
    }
}
