package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum w = Σ(β − βT)² over the bridges, against γIII. Between two trials each β is straight in ln γIII.
 *
 * @param factors two or more, rising
 * @param betas at each factor, of each bridge
 */
record Objective(List<Double> factors, List<List<Beta>> betas, double target) {
    double at(int trial) {
        return between(trial, trial, 0);
    }

    /** Returns w at a share of the way from one trial to another. */
    double between(int from, int to, double share) {
        return IntStream.range(0, betas.get(from).size())
                .mapToDouble(bridge ->
                        Math.pow(beta(from, bridge) + share * (beta(to, bridge) - beta(from, bridge)) - target, 2))
                .sum();
    }

    /** Finds the least w, which is a parabola between two trials. */
    Found least() {
        int best = 0;
        for (int span = 1; span < factors.size() - 1; span++) {
            best = between(span, span + 1, lowestIn(span)) < between(best, best + 1, lowestIn(best)) ? span : best;
        }
        double share = lowestIn(best);
        if (best == 0 && share == 0) {
            return new Found(factors.get(0), Double.NaN, Double.NaN, Found.Place.LOWEST);
        }
        if (best == factors.size() - 2 && share == 1) {
            return new Found(factors.get(best + 1), Double.NaN, Double.NaN, Found.Place.HIGHEST);
        }
        double step = Math.log(factors.get(best + 1) / factors.get(best));
        double exact = factors.get(best) * Math.exp(share * step);
        return new Found(
                Math.round(exact * 100) / 100.0, exact, exact * step * shareError(best, share), Found.Place.INSIDE);
    }

    private double lowestIn(int span) {
        double along = 0;
        double squares = 0;
        for (int bridge = 0; bridge < betas.get(span).size(); bridge++) {
            double rise = beta(span + 1, bridge) - beta(span, bridge);
            along += rise * (target - beta(span, bridge));
            squares += rise * rise;
        }
        return squares > 0 ? Math.max(0, Math.min(1, along / squares)) : 0;
    }

    /** To first order. Bridges are independent, and the errors of one bridge's trials go together, as they share samples. */
    private double shareError(int span, double share) {
        double variance = 0;
        double squares = 0;
        for (int bridge = 0; bridge < betas.get(span).size(); bridge++) {
            double rise = beta(span + 1, bridge) - beta(span, bridge);
            double error = (1 - share) * betas.get(span).get(bridge).error()
                    + share * betas.get(span + 1).get(bridge).error();
            variance += rise * rise * error * error;
            squares += rise * rise;
        }
        return Math.sqrt(variance) / squares;
    }

    private double beta(int trial, int bridge) {
        return betas.get(trial).get(bridge).value();
    }
}
