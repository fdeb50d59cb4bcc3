package org.dodai.pile.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Variable;

/**
 * A right-hand side of a bearing formula, parsed once and then used for any layer. Empirical formulas do not keep to
 * units, so every name in it counts as a pure number.
 */
public record Expression(String text, Expr template, List<Variable> names) {
    static Expression parse(String text, Map<String, Expr> known) {
        Expr template = Expr.parse(text, known);
        return new Expression(text, template, Graph.nodes(List.of(template), Variable.class));
    }

    /** Puts values in. Only the names that it uses are asked for. */
    public Expr with(Function<String, Expr> values, Unit unit) {
        Map<Variable, Expr> replacements = new HashMap<>();
        names.forEach(name -> replacements.put(name, values.apply(name.name())));
        return Graph.replace(List.of(template), replacements).get(0).regardedAs(unit);
    }
}
