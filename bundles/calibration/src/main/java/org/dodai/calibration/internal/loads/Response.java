package org.dodai.calibration.internal.loads;

import java.util.List;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.Distribution;

/**
 * A load effect as a function of the intensities of all the loads.
 *
 * @param uses the positions of the loads in its formula
 * @param byMean whether its maximum is represented by the mean rather than the fractile
 */
record Response(String name, Expr formula, Program program, List<Integer> uses, boolean byMean) {
    double at(double[] intensities) {
        return program.pointEvaluator().evaluate(intensities)[0];
    }

    /** Whether a large value of one load is worse than a small one, the others being at their ordinary levels. */
    boolean risesWith(int load, List<Load> loads) {
        double[] intensities = loads.stream().mapToDouble(Load::ordinary).toArray();
        Load moved = loads.get(load);
        Distribution distribution = moved.intensity().distribution();
        double low = distribution.quantile(0.05);
        double high = distribution.quantile(0.95);
        boolean rests = moved.timing() instanceof Timing.Pulse;
        intensities[load] = rests ? Math.min(0, low) : low;
        double atLow = at(intensities);
        intensities[load] = rests ? Math.max(0, high) : high;
        return !(at(intensities) < atLow);
    }
}
