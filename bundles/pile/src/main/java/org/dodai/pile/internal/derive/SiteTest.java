package org.dodai.pile.internal.derive;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** Piles of the site that were tested alike. The ratio is the test load over the predicted resistance. */
record SiteTest(double ratio, Outcome outcome, long count) {
    /** What a test says of the pile's capacity. */
    enum Outcome implements Choice {
        FAILED("failed at the load", "この荷重で極限に到達"),
        SURVIVED("survived the load", "この荷重に耐えた"),
        FAILED_BELOW("failed at an unknown lower load", "これ未満の不明な荷重で極限に到達");

        private final String english;
        private final String japanese;

        Outcome(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return Text.of(english, japanese);
        }
    }

    /** Returns the logarithm of the likelihood, but for a constant, where ln(measured / predicted) has this mean and deviation. */
    double logLikelihood(double mean, double sd) {
        double z = (Math.log(ratio) - mean) / sd;
        return (double) count
                * switch (outcome) {
                    case FAILED -> -z * z / 2;
                    case SURVIVED -> Gauss.logCdf(-z);
                    case FAILED_BELOW -> Gauss.logCdf(z);
                };
    }
}
