package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.List;

/** All that a load simulation found. */
record Outcome(
        Plan plan,
        List<Row> rows,
        Consolidation consolidation,
        List<Combination> combinations,
        List<Combination> turkstra) {
    /**
     * One response, with its largest value under each set of combinations.
     *
     * @param leftOut the share of its near lives that are in patterns too rare to keep
     */
    record Row(
            Finding finding,
            double presentCode,
            double tolerance,
            double factored,
            double turkstraFactored,
            double leftOut) {
        String name() {
            return finding.response().name();
        }

        double difference() {
            return relative(finding.representative(), presentCode);
        }

        boolean isWithinTolerance() {
            return Math.abs(difference()) <= tolerance;
        }

        /** Returns by how much the combinations exceed the representative value. */
        double margin() {
            return relative(factored, finding.representative());
        }

        /** Whether the maximum can be stated as a bias on the factored response. */
        boolean hasBias() {
            return factored > 0 && finding.maxima().mean() > 0;
        }

        static double relative(double value, double base) {
            return value == base ? 0 : (value - base) / Math.abs(base);
        }
    }

    static Outcome of(
            Plan plan,
            PresentCode code,
            List<Finding> findings,
            Consolidation consolidation,
            List<Combination> turkstra) {
        List<Combination> combinations = consolidation.combinations();
        List<Row> rows = new ArrayList<>();
        for (Finding finding : findings) {
            Response response = finding.response();
            double kept = consolidation.candidates().stream()
                    .filter(each -> each.combination().source().equals(response.name()))
                    .mapToDouble(Consolidation.Candidate::share)
                    .sum();
            rows.add(new Row(
                    finding,
                    code.responses().get(rows.size()),
                    code.tolerance(),
                    Combination.envelope(combinations, response, plan),
                    Combination.envelope(turkstra, response, plan),
                    Math.max(0, 1 - kept)));
        }
        return new Outcome(plan, List.copyOf(rows), consolidation, combinations, turkstra);
    }
}
