package org.dodai.calibration.internal.sizing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.probability.RandomVariable;

/** One random input at a design point, with the partial factor that would take its nominal value there. */
public record DesignValue(Variable variable, double value, double median) {
    /** Returns the design point, with the inputs of the checks that have no scatter: their mean need not be their nominal value. */
    public static List<DesignValue> at(Index index, List<Check> checks, List<RandomVariable> variables) {
        Set<Variable> used =
                new HashSet<>(Graph.nodes(checks.stream().map(Check::margin).toList(), Variable.class));
        used.addAll(index.assessment().designPoint().keySet());
        double[] point = point(index, variables);
        return IntStream.range(0, point.length)
                .filter(i -> used.contains(variables.get(i).variable()))
                .mapToObj(i -> new DesignValue(
                        variables.get(i).variable(),
                        point[i],
                        variables.get(i).distribution().quantile(0.5)))
                .toList();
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
