package org.dodai.bridge.internal.capacity;

import java.util.List;

/**
 * Everything that a case asks of the procedure.
 *
 * @param samples pushover samples of each bridge
 * @param runs time histories of each bridge at each level and trial factor
 */
record Plan(
        List<Project> projects,
        Scatter scatter,
        Shocks shocks,
        Goal shear,
        Goal foundation,
        Goal displacement,
        int samples,
        int runs) {

    /** Returns the fewest samples in which two failures are expected at the higher static target. */
    int fewestSamples() {
        return (int) Math.ceil(2 / Beta.NORMAL.survivalProbability(Math.max(shear.beta(), foundation.beta())));
    }

    /** A target β, and the rising factors that are tried for it. */
    record Goal(double beta, List<Double> trials) {
        /** Returns the trial to start from, before anything is known. */
        double middle() {
            return trials.get((trials.size() - 1) / 2);
        }
    }
}
