package org.dodai.bridge.internal.capacity;

import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.bridge.internal.model.Site;

/** The mean and scatter of each random variable, and the seed from which all samples follow. */
record Scatter(Map<Uncertainty, Spread> spreads, long seed) {
    /** Where the means of the model factors come from. */
    enum Preset implements Choice {
        UNBIASED,
        TESTS;

        @Override
        public Text label() {
            return this == UNBIASED
                    ? Text.of("formulas taken as unbiased", "算定式に偏りがないとする")
                    : Text.of("formulas as biased as in column tests", "柱の載荷実験に見られる偏りを見込む");
        }
    }

    /** A lognormal multiplier, by its mean and coefficient of variation. */
    record Spread(double bias, double cov) {
        double at(double normal) {
            double variance = Math.log1p(cov * cov);
            return bias * Math.exp(Math.sqrt(variance) * normal - variance / 2);
        }

        /** Returns the probability of a multiplier no greater than this, and 1 for NaN, which counts as a failure. */
        double shareUpTo(double multiplier) {
            if (cov == 0 || Double.isNaN(multiplier)) {
                return multiplier < bias ? 0 : 1;
            }
            double variance = Math.log1p(cov * cov);
            return Beta.NORMAL.cumulativeProbability(
                    (Math.log(multiplier / bias) + variance / 2) / Math.sqrt(variance));
        }
    }

    /** What samples are drawn for. Each purpose has its own, so that a verification is independent of the search. */
    enum Purpose {
        STATIC_SEARCH(1),
        STATIC_VERIFICATION(2),
        DYNAMIC_SEARCH(3),
        DYNAMIC_VERIFICATION(4);

        private final int stream;

        Purpose(int stream) {
            this.stream = stream;
        }
    }

    /** Draws a sample that depends on these numbers alone, and so is common to all trial factors. */
    Sample sample(Purpose purpose, int bridge, long number, Site site) {
        long state = seed;
        for (long part : new long[] {purpose.stream, bridge, number}) {
            state = new SplitMix64(state).nextLong() + part;
        }
        return new Sample(
                this, ZigguratSampler.NormalizedGaussian.of(new SplitMix64(new SplitMix64(state).nextLong())), site);
    }

    Spread of(Uncertainty variable) {
        return Objects.requireNonNull(spreads.get(variable));
    }
}
