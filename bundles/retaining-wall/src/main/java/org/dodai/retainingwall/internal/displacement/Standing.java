package org.dodai.retainingwall.internal.displacement;

import java.util.Arrays;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Kernel;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;

/**
 * Whether a wall passes its static checks of collapse: 1 or 0. It is one node, so that every sample is asked, and yet the
 * working of those checks stays in their own situations.
 */
record Standing(Program margins) implements Kernel {
    static Expr of(List<Check> collapses) {
        List<Expr> margins = collapses.stream().map(Check::margin).toList();
        List<Variable> variables = Graph.nodes(margins, Variable.class);
        return Quantity.named("stands", "I_s", Unit.ONE)
                .label("1 if no static check of collapse fails, else 0", "常時の照査で破壊に至らなければ 1、至れば 0")
                .is(new Standing(Program.compile(margins, variables))
                        .call(variables)
                        .get(0));
    }

    @Override
    public Text name() {
        return Text.of("static checks", "常時の照査");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.ONE);
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        outputs[0] = Arrays.stream(margins.pointEvaluator().evaluate(arguments)).allMatch(margin -> margin > 0) ? 1 : 0;
    }
}
