package org.dodai.calibration.internal.code;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dodai.api.result.Fields;

/** The weighted statistics of β over a portfolio. A member's β is that of its weakest load case. */
record Spread(double min, double mean, double max, double sd, double objective) {
    static Spread of(List<Designed> designs, double target) {
        DoubleSummaryStatistics all =
                designs.stream().mapToDouble(Designed::beta).summaryStatistics();
        double mean = expected(designs, beta -> beta);
        return new Spread(
                all.getMin(),
                mean,
                all.getMax(),
                Math.sqrt(expected(designs, beta -> (beta - mean) * (beta - mean))),
                expected(designs, beta -> (beta - target) * (beta - target)));
    }

    Fields data() {
        return Fields.builder()
                .put(
                        "beta",
                        Fields.builder()
                                .put("min", min)
                                .put("mean", mean)
                                .put("max", max)
                                .put("sd", sd)
                                .build())
                .put("objective", objective)
                .build();
    }

    private static double expected(List<Designed> designs, DoubleUnaryOperator function) {
        return designs.stream()
                .mapToDouble(each -> each.member().weight() * function.applyAsDouble(each.beta()))
                .sum();
    }
}
