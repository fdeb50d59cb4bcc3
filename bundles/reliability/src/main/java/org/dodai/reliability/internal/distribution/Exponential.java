package org.dodai.reliability.internal.distribution;

import org.dodai.reliability.internal.random.RandomStream;

/** The exponential distribution, which starts at mean − sd. */
public record Exponential(double mean, double sd) implements ExponentialBased {
    @Override
    public boolean rises() {
        return true;
    }

    @Override
    public double fromExponential(double e) {
        return (mean - sd) + sd * e;
    }

    @Override
    public double toExponential(double x) {
        return Math.max(0, (x - (mean - sd)) / sd);
    }

    @Override
    public double rate(double x, double e) {
        return 1 / sd;
    }

    @Override
    public void sample(RandomStream stream, double[] out, int count) {
        stream.exponentials(out, count);
        Marginal.stretch(out, count, mean - sd, sd);
    }
}
