package org.dodai.calibration.internal.bias;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.TDistribution;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;

/** Spearman's rank correlation between bias and prediction, with its two-sided p from Student's t. */
record Dependence(double rho, double p) {
    static final double SIGNIFICANT = 0.05;
    static final int LEAST_VALUES = 8;

    /** A lower bound takes the mean of the ranks that it could have. There is no test if either side is constant. */
    static Optional<Dependence> of(Measurements tests) {
        Sample sample = tests.sample();
        int n = sample.size();
        if (n < LEAST_VALUES || !Fit.scatters(sample.exact())) {
            return Optional.empty();
        }
        double[] ranks = sample.ranks();
        double[] predictions =
                IntStream.range(0, n).mapToDouble(tests::predicted).sorted().toArray();
        SimpleRegression pairs = new SimpleRegression();
        for (int i = 0; i < n; i++) {
            int upTo = Sample.countBelow(sample.exact(), Math.nextUp(tests.bias(i)));
            double last = upTo == 0 ? 0 : ranks[upTo - 1];
            double other = tests.isLowerBound(i) ? n + 1 : ranks[Sample.countBelow(sample.exact(), tests.bias(i))];
            double predicted = tests.predicted(i);
            pairs.addData(
                    (Sample.countBelow(predictions, predicted)
                                    + 1
                                    + Sample.countBelow(predictions, Math.nextUp(predicted)))
                            / 2.0,
                    (last + other) / 2);
        }
        double rho = Math.max(-1, Math.min(1, pairs.getR()));
        if (predictions[0] == predictions[n - 1] || Double.isNaN(rho)) {
            return Optional.empty();
        }
        double t = Math.abs(rho) * Math.sqrt((n - 2) / (1 - rho * rho));
        return Optional.of(new Dependence(
                rho, Double.isFinite(t) ? 2 * TDistribution.of(n - 2).survivalProbability(t) : 0));
    }

    Optional<Text> warning() {
        Text way = rho > 0 ? Text.of("rises", "大きく") : Text.of("falls", "小さく");
        return p < SIGNIFICANT
                ? Optional.of(Text.of(
                        "The bias depends on the prediction: it {0} as the prediction grows (rank correlation {1}, p = {2}). One factor is not valid over the whole range.",
                        "バイアスが予測値に依存し、予測値が大きいほど{0}なります（順位相関係数 {1}、p = {2}）。1 つの係数を全範囲には適用できません。",
                        way,
                        Numbers.fixed(rho, 2),
                        Numbers.brief(p, 2)))
                : Optional.empty();
    }

    Fields data() {
        return Fields.builder().put("spearman", rho).put("p_value", p).build();
    }
}
