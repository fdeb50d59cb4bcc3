package org.dodai.calibration.internal.code;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Checks;

/** What a rule asks of one sized structure: its factored checks in every combination, as formulas of the free factors. */
record Demands(Study study, List<Check> checks, List<Variable> free) {
    /** Returns the least room of any check, at the values of the free factors with which the rule was applied. */
    double room() {
        return checks.stream().mapToDouble(Checks::room).min().orElseThrow();
    }

    /** Returns the least room as a function of the free factors. It belongs to one thread. */
    ToDoubleFunction<double[]> roomByFactors() {
        List<Expr> sides = checks.stream()
                .flatMap(check -> Stream.of(check.capacity(), check.demand()))
                .toList();
        PointEvaluator evaluator = Program.compile(sides, free).pointEvaluator();
        return factors -> {
            double[] values = evaluator.evaluate(factors);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < checks.size(); i++) {
                least = Math.min(least, Checks.room(checks.get(i), values[2 * i], values[2 * i + 1]));
            }
            return least;
        };
    }
}
