package org.dodai.pile.internal.loadtest;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds where a function of one number is least: a scan, since it may have several dips, and then Brent's method. */
public final class Minimum {
    private static final int STEPS = 100;

    private Minimum() {}

    public static double of(DoubleUnaryOperator function, double low, double high) {
        double step = (high - low) / STEPS;
        double best = low;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= STEPS; i++) {
            double at = Math.min(high, low + i * step);
            double value = function.applyAsDouble(at);
            if (value < least) {
                least = value;
                best = at;
            }
        }
        return new BrentOptimizer(1e-10, 1e-12)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.max(low, best - step), Math.min(high, best + step), best))
                .getPoint();
    }
}
