package org.dodai.bridge.internal.capacity;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;

/** Finds the least design that meets a check. */
final class Search {
    /** A share of the range so small that a check which is still not met exactly must jump there. */
    private static final double NARROW = 1e-3;

    private Search() {}

    /**
     * Returns the first share from 0 to 1 at which a ratio reaches its target: 0 if it does so already, and 1 if it never
     * does. An undefined ratio does not reach it.
     *
     * @param strides into which the way is cut to find the first crossing
     * @param accuracy by how much of itself the ratio may exceed the target
     */
    static double least(DoubleUnaryOperator ratio, double target, int strides, double accuracy) {
        Map<Double, Double> known = new HashMap<>();
        // Aimed at the middle of what is accepted, so that a trial on either side of the aim may end the search.
        UnivariateFunction excess = share -> known.computeIfAbsent(share, unknown -> {
            double found = ratio.applyAsDouble(unknown) / target;
            double log = found > 0.01 ? Math.log(found) - accuracy / 2 : Math.log(0.01);
            return Math.abs(log) <= accuracy / 2 ? 0 : Math.min(log, 5);
        });
        for (int stride = 0; stride <= strides; stride++) {
            double share = stride / (double) strides;
            if (excess.value(share) >= 0) {
                return stride == 0
                        ? 0
                        : new PegasusSolver(0, Math.min(NARROW, accuracy / 10), 0)
                                .solve(
                                        Integer.MAX_VALUE,
                                        excess,
                                        (stride - 1.0) / strides,
                                        share,
                                        AllowedSolution.ABOVE_SIDE);
            }
        }
        return 1;
    }
}
