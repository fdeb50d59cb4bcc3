package org.dodai.reliability.internal.distribution;

import org.dodai.api.graph.BlockMath;

/** A variable whose logarithm is normal, with mean λ and standard deviation ζ. */
public record Lognormal(double mean, double sd, double lambda, double zeta) implements NormalBased {
    public static Lognormal of(double mean, double sd) {
        double variance = Math.log1p((sd / mean) * (sd / mean));
        return new Lognormal(mean, sd, Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    @Override
    public double fromNormal(double u) {
        return Math.exp(lambda + zeta * u);
    }

    @Override
    public double toNormal(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : (Math.log(x) - lambda) / zeta;
    }

    @Override
    public double slope(double u) {
        return zeta * fromNormal(u);
    }

    @Override
    public void fromNormals(double[] values, int count, BlockMath math) {
        Marginal.stretch(values, count, lambda, zeta);
        math.exp(values, values, count);
    }
}
