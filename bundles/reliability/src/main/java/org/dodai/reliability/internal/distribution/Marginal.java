package org.dodai.reliability.internal.distribution;

import org.dodai.api.graph.BlockMath;
import org.dodai.api.probability.Distribution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.random.RandomStream;

/**
 * A distribution as the methods use it: mapped to and from a standard normal value, and sampled in blocks. The defaults
 * serve any distribution through its smaller tail; the built-in ones override them where there is a faster way.
 */
public interface Marginal extends Distribution {
    static Marginal of(Distribution distribution) {
        return distribution instanceof Marginal marginal ? marginal : new Foreign(distribution);
    }

    default double fromNormal(double u) {
        return u < 0 ? quantile(Phi.cdf(u)) : inverseSurvival(Phi.tail(u));
    }

    default double toNormal(double x) {
        double cdf = cdf(x);
        return cdf < 0.5 ? Phi.quantile(cdf) : Phi.beta(survival(x));
    }

    /** Returns dx/du, which is zero where x has reached the end of its range. */
    default double slope(double u) {
        double slope = Phi.density(u) / density(fromNormal(u));
        return Double.isFinite(slope) ? slope : 0;
    }

    /** Turns standard normal values into this distribution's, in place. */
    default void fromNormals(double[] values, int count, BlockMath math) {
        for (int i = 0; i < count; i++) {
            values[i] = fromNormal(values[i]);
        }
    }

    default void sample(RandomStream stream, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double p = stream.uniform();
            out[i] = p < 0.5 ? quantile(p) : inverseSurvival(1 - p);
        }
    }

    /** Replaces each value v by shift + scale × v. */
    static void stretch(double[] values, int count, double shift, double scale) {
        if (shift == 0 && scale == 1) {
            return;
        }
        for (int i = 0; i < count; i++) {
            values[i] = shift + scale * values[i];
        }
    }
}
