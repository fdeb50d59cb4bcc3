package org.dodai.bridge.internal.capacity;

import java.util.List;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;

/**
 * The risk of shear failure, summed over the intensities with no fitted curve. Yield in flexure caps the shear, so its
 * probability levels off far below 1; a lognormal curve through a few such counts is nearly flat, and gives any β at all.
 *
 * @param probabilities at each intensity
 * @param startsTooHigh whether failures below the least intensity would matter
 */
record ShearRisk(List<Double> probabilities, double annualRate, Beta beta, boolean startsTooHigh) {
    private static final double NOTICEABLE = 0.25;

    /** The sum of the {@link #chance}s of the runs at one intensity, and of their squares. */
    record Sums(long runs, double chances, double squares) {
        double mean() {
            return chances / runs;
        }

        double varianceOfMean() {
            return Math.max(0, squares / runs - mean() * mean()) / Math.max(1, runs - 1);
        }
    }

    /**
     * Returns the probability that this response breaks the pier or a pile. The model factors on shear capacity do not
     * change the response, so they are integrated out, and a run tells much more than a count of 0 or 1 would.
     */
    static double chance(BridgeModel model, Response response, Scatter.Spread factor) {
        if (!Failure.hasResult(response)) {
            return 1;
        }
        double pier = factor.shareUpTo(model.bridge().pierFactors().shear()
                * response.pierShear()
                / model.pier().shearCapacity());
        double piles = factor.shareUpTo(model.bridge().foundationFactors().shear()
                * model.pileShear(response).use());
        return pier + piles - pier * piles;
    }

    /** Each intensity stands for the shaking up to halfway to its neighbours, and the last for all beyond it. */
    static ShearRisk of(List<Sums> byLevel, Shocks shocks) {
        List<Double> levels = shocks.levels();
        double halfStep = Math.sqrt(levels.get(1) / levels.get(0));
        double rate = 0;
        double variance = 0;
        double first = 0;
        for (int i = 0; i < levels.size(); i++) {
            double beyond = i + 1 < levels.size() ? shocks.hazard().rate(levels.get(i) * halfStep) : 0;
            double weight = shocks.hazard().rate(levels.get(i) / halfStep) - beyond;
            rate += weight * byLevel.get(i).mean();
            variance += weight * weight * byLevel.get(i).varianceOfMean();
            first = i == 0 ? rate : first;
        }
        return new ShearRisk(
                byLevel.stream().map(Sums::mean).toList(),
                rate,
                rate > 0 ? shocks.beta(rate, Math.sqrt(variance) / rate) : Beta.UNKNOWN,
                first > NOTICEABLE * rate);
    }
}
