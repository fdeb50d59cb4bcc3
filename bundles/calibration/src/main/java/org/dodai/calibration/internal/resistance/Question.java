package org.dodai.calibration.internal.resistance;

import java.util.Optional;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Fields;

/** What the case asks: φ for a target β, or β for a φ. */
record Question(boolean seeksPhi, double given) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    static double pf(double beta) {
        return NORMAL.survivalProbability(beta);
    }

    static double beta(double pf) {
        return NORMAL.inverseSurvivalProbability(pf);
    }

    Answer answer(double found, Optional<Interval> interval, Fields details) {
        return new Answer(seeksPhi ? found : given, seeksPhi ? given : found, interval, details);
    }

    /**
     * A factor and its index.
     *
     * @param interval of whichever was sought, from a simulation
     * @param details further keys of the result, which are the method's own
     */
    record Answer(double phi, double beta, Optional<Interval> interval, Fields details) {}
}
