package org.dodai.reliability.internal.distribution;

import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.random.RandomStream;

/** A distribution that is a closed function of a standard normal value. */
interface NormalBased extends Marginal {
    @Override
    default double density(double x) {
        double u = toNormal(x);
        return Double.isInfinite(u) ? 0 : Phi.density(u) / slope(u);
    }

    @Override
    default double cdf(double x) {
        return Phi.cdf(toNormal(x));
    }

    @Override
    default double survival(double x) {
        return Phi.tail(toNormal(x));
    }

    @Override
    default double quantile(double p) {
        return fromNormal(Phi.quantile(p));
    }

    @Override
    default double inverseSurvival(double p) {
        return fromNormal(Phi.beta(p));
    }

    @Override
    default void sample(RandomStream stream, double[] out, int count) {
        stream.normals(out, count);
        fromNormals(out, count, stream.math());
    }
}
