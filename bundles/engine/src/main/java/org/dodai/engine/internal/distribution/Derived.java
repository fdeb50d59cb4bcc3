package org.dodai.engine.internal.distribution;

import org.dodai.api.probability.Distribution;
import org.jspecify.annotations.Nullable;

/** A distribution made from another, whose moments have to be integrated. */
abstract class Derived implements Distribution {
    private record Integrated(double mean, double sd) {}

    private static final double STEP = 1.0 / 16;
    private static final int NODES = 96;

    private volatile @Nullable Integrated moments;

    @Override
    public final double mean() {
        return moments().mean();
    }

    @Override
    public final double sd() {
        return moments().sd();
    }

    /** Integrates the quantile by the tanh-sinh rule, which crowds its nodes into both tails, down to 1e-275. */
    private Integrated moments() {
        Integrated known = moments;
        if (known != null) {
            return known;
        }
        double median = quantile(0.5);
        double first = 0;
        double second = 0;
        for (int k = 1; k <= NODES; k++) {
            double tail = 1 / (1 + Math.exp(Math.PI * Math.sinh(k * STEP)));
            double weight = STEP * Math.PI * Math.cosh(k * STEP) * tail * (1 - tail);
            for (double x : new double[] {quantile(tail), inverseSurvival(tail)}) {
                if (Double.isFinite(x)) {
                    first += weight * (x - median);
                    second += weight * (x - median) * (x - median);
                }
            }
        }
        known = new Integrated(median + first, Math.sqrt(second - first * first));
        moments = known;
        return known;
    }
}
