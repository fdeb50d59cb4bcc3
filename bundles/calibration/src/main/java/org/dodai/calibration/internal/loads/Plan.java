package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A validated load simulation.
 *
 * @param livesNear how many lives nearest to a representative value give the factors
 */
record Plan(
        List<Load> loads,
        List<Response> responses,
        double years,
        double fractile,
        long samples,
        int livesNear,
        long seed) {
    /** Returns the mean number of states that the loads pass through in one life, or a little more. */
    double statesPerLife() {
        return 1
                + years
                        * loads.stream()
                                .mapToDouble(load -> load.timing().changes())
                                .sum();
    }

    double[] intensities(List<Double> factors) {
        return IntStream.range(0, loads.size())
                .mapToDouble(j -> factors.get(j) * loads.get(j).nominal())
                .toArray();
    }
}
