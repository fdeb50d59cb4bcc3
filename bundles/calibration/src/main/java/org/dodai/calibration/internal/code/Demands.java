package org.dodai.calibration.internal.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Checks;
import org.dodai.calibration.internal.sizing.Index;

/** What a rule asks of one sized structure: its factored checks in every combination, as formulas of the free factors. */
record Demands(Study study, List<Check> checks, List<Variable> free, Map<String, Expr> factors) {
    /**
     * What is kept of a design, without its model, of which a portfolio would hold thousands.
     *
     * @param roomByFactors belongs to one thread at a time
     * @param note says so if β is not one of collapse
     */
    record Digest(
            double room,
            ToDoubleFunction<double[]> roomByFactors,
            Map<String, Double> factors,
            List<Text> warnings,
            Optional<Text> note) {}

    Digest digest(Index weakest) {
        Map<String, Double> values = new LinkedHashMap<>();
        factors.forEach((key, factor) -> values.put(key, factor.nominal()));
        return new Digest(
                room(),
                roomByFactors(checks, free),
                values,
                study.model().situations().stream()
                        .flatMap(situation -> situation.warnings().stream())
                        .toList(),
                weakest.ofAllowable(study.model()));
    }

    /** Returns the least room of any check, at the values of the free factors with which the rule was applied. */
    double room() {
        return checks.stream().mapToDouble(Checks::room).min().orElseThrow();
    }

    private static ToDoubleFunction<double[]> roomByFactors(List<Check> checks, List<Variable> free) {
        List<Expr> sides = checks.stream()
                .flatMap(check -> Stream.of(check.capacity(), check.demand()))
                .toList();
        PointEvaluator evaluator = Program.compile(sides, free).pointEvaluator();
        List<DoubleBinaryOperator> rooms =
                checks.stream().map(Checks::roomBySides).toList();
        return values -> {
            double[] found = evaluator.evaluate(values);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < rooms.size(); i++) {
                least = Math.min(least, rooms.get(i).applyAsDouble(found[2 * i], found[2 * i + 1]));
            }
            return least;
        };
    }
}
