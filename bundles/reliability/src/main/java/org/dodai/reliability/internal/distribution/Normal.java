package org.dodai.reliability.internal.distribution;

import org.dodai.api.graph.BlockMath;

/** The normal distribution. */
public record Normal(double mean, double sd) implements NormalBased {
    @Override
    public double fromNormal(double u) {
        return mean + sd * u;
    }

    @Override
    public double toNormal(double x) {
        return (x - mean) / sd;
    }

    @Override
    public double slope(double u) {
        return sd;
    }

    @Override
    public void fromNormals(double[] values, int count, BlockMath math) {
        Marginal.stretch(values, count, mean, sd);
    }
}
