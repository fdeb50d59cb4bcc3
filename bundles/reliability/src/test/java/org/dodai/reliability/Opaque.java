package org.dodai.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Kernel;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.dodai.formula.internal.FormulaStructure;

/** The limit state g as one kernel with a ripple of 1e-4, which counts its calls. */
final class Opaque implements StructureType, Kernel {
    static final AtomicLong CALLS = new AtomicLong();

    private final StructureType formula = new FormulaStructure();
    private final Program program;

    Opaque() {
        this(Program.compile(List.of(), List.of()));
    }

    private Opaque(Program program) {
        this.program = program;
    }

    @Override
    public String id() {
        return "opaque";
    }

    @Override
    public Text title() {
        return name();
    }

    @Override
    public List<Input<?>> inputs() {
        return formula.inputs();
    }

    @Override
    public Model model(Values inputs) {
        List<Expr> margin = List.of(formula.model(inputs).checks().get("g").margin());
        List<Variable> arguments = Graph.nodes(margin, Variable.class);
        Expr hidden =
                new Opaque(Program.compile(margin, arguments)).call(arguments).get(0);
        return Model.of(
                Situation.unnamed().check(Check.ofMargin("g", name(), hidden)).build());
    }

    @Override
    public Text name() {
        return Text.plain("opaque");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.ONE);
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        CALLS.incrementAndGet();
        out[0] = program.pointEvaluator().evaluate(x)[0] + 1e-4 * Math.sin(Arrays.hashCode(x));
    }
}
