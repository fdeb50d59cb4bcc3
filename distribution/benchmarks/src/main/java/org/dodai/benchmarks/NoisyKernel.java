package org.dodai.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Kernel;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.dodai.formula.internal.FormulaStructure;

/** A formula structure with each limit state hidden in a kernel, and noise added: a three-thousandth of its nominal margin. */
final class NoisyKernel implements StructureType {
    private static final double NOISE = 1.0 / 3000;

    private final StructureType formula = new FormulaStructure();

    @Override
    public String id() {
        return "noisy-kernel";
    }

    @Override
    public Text title() {
        return Text.plain("A formula as a noisy black box");
    }

    @Override
    public List<Input<?>> inputs() {
        return formula.inputs();
    }

    @Override
    public Model model(Values inputs) {
        Situation.Builder hidden = Situation.unnamed();
        formula.model(inputs)
                .checks()
                .forEach((name, check) -> hidden.check(Check.ofMargin(name, check.label(), hide(check.margin()))));
        return Model.of(hidden.build());
    }

    private static Expr hide(Expr margin) {
        List<Variable> arguments = Graph.nodes(List.of(margin), Variable.class);
        ThreadLocal<PointEvaluator> evaluator =
                ThreadLocal.withInitial(Program.compile(List.of(margin), arguments)::pointEvaluator);
        double amplitude = NOISE * Math.abs(margin.nominal());
        Kernel kernel = new Kernel() {
            @Override
            public Text name() {
                return Text.plain("hidden");
            }

            @Override
            public List<Unit> outputs() {
                return List.of(Unit.ONE);
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                out[0] = evaluator.get().evaluate(x)[0]
                        + amplitude * new SplittableRandom(Arrays.hashCode(x)).nextDouble(-1, 1);
            }
        };
        return kernel.call(arguments).get(0);
    }
}
