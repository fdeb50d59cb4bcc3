package org.dodai.reliability.internal.distribution;

import org.dodai.reliability.internal.random.RandomStream;

/** The uniform distribution. */
public record Uniform(double min, double max) implements Marginal {
    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double sd() {
        return (max - min) / Math.sqrt(12);
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : 1 / (max - min);
    }

    @Override
    public double cdf(double x) {
        return share(x - min);
    }

    @Override
    public double survival(double x) {
        return share(max - x);
    }

    @Override
    public double quantile(double p) {
        return min + (max - min) * p;
    }

    @Override
    public double inverseSurvival(double p) {
        return max - (max - min) * p;
    }

    @Override
    public void sample(RandomStream stream, double[] out, int count) {
        stream.uniforms(out, count);
        Marginal.stretch(out, count, min, max - min);
    }

    private double share(double length) {
        return Math.max(0, Math.min(1, length / (max - min)));
    }
}
