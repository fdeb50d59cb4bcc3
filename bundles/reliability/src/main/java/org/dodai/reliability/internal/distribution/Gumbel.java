package org.dodai.reliability.internal.distribution;

import org.dodai.reliability.internal.random.RandomStream;

/** Gumbel's distribution of largest values: x = a − b ln E. */
public record Gumbel(double mean, double sd) implements ExponentialBased {
    private static final double EULER = 0.5772156649015329;

    @Override
    public boolean rises() {
        return false;
    }

    @Override
    public double fromExponential(double e) {
        return mode() - scale() * Math.log(e);
    }

    @Override
    public double toExponential(double x) {
        return Math.exp((mode() - x) / scale());
    }

    @Override
    public double rate(double x, double e) {
        return e / scale();
    }

    @Override
    public void sample(RandomStream stream, double[] out, int count) {
        stream.exponentials(out, count);
        stream.math().ln(out, out, count);
        Marginal.stretch(out, count, mode(), -scale());
    }

    private double scale() {
        return sd * Math.sqrt(6) / Math.PI;
    }

    private double mode() {
        return mean - EULER * scale();
    }
}
