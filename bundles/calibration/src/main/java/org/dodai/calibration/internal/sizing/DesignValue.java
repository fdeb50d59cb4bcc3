package org.dodai.calibration.internal.sizing;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.probability.RandomVariable;

/** One random input at a design point, with the partial factor that would take its nominal value there. */
public record DesignValue(Variable variable, double value, double median) {
    public static List<DesignValue> at(Index index, List<RandomVariable> variables) {
        List<DesignValue> values = new ArrayList<>();
        for (RandomVariable each : variables) {
            Double value = index.assessment().designPoint().get(each.variable());
            if (value != null) {
                values.add(new DesignValue(
                        each.variable(), value, each.distribution().quantile(0.5)));
            }
        }
        return values;
    }

    /** Returns NaN for a nominal value of zero, which no factor can move. */
    public double factor() {
        return variable.nominal() == 0 ? Double.NaN : value / variable.nominal();
    }

    /** Evaluates formulas with every random input where the limit state had it: at the design point, or at its mean if it has no scatter. */
    public static PointEvaluator evaluator(List<Expr> formulas, List<RandomVariable> variables) {
        return Program.compile(
                        formulas,
                        variables.stream().map(RandomVariable::variable).toList())
                .pointEvaluator();
    }

    /** Returns the arguments of {@link #evaluator}. */
    public static double[] point(Index index, List<RandomVariable> variables) {
        return variables.stream()
                .mapToDouble(each -> index.assessment()
                        .designPoint()
                        .getOrDefault(each.variable(), each.distribution().mean()))
                .toArray();
    }
}
