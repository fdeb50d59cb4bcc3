package org.dodai.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.engine.Case;
import org.jspecify.annotations.Nullable;

/**
 * One case as the engine has read it, with its limit states compiled as functions of every numeric input.
 *
 * @param checks the names of the program's outputs
 */
record Specimen(String yaml, Study study, List<String> checks, List<Variable> variables, Program program) {
    /** How far an input is moved, as a share of itself. */
    static final double STEP = 1e-3;

    static Specimen of(Case input, List<Object> components) {
        Probe probe = new Probe();
        PlainEngine.with(Stream.concat(components.stream(), Stream.of(probe)).toArray())
                .run(input.with("analyses", "{" + probe.id() + ": {}}"));
        Study study = Objects.requireNonNull(probe.seen);
        Map<String, Check> checks = study.model().checks();
        List<Variable> variables = List.copyOf(study.variables().values());
        return new Specimen(
                new String(input.bytes(), StandardCharsets.UTF_8),
                study,
                List.copyOf(checks.keySet()),
                variables,
                Program.compile(checks.values().stream().map(Check::margin).toList(), variables));
    }

    double step(int variable) {
        double nominal = variables.get(variable).nominal();
        return STEP * (nominal == 0 ? 1 : Math.abs(nominal));
    }

    double[] nominal() {
        return variables.stream().mapToDouble(Variable::nominal).toArray();
    }

    double[] moved(int variable, double shift) {
        double[] point = nominal();
        point[variable] += shift;
        return point;
    }

    /**
     * Has the structure type build its model anew, with one input moved, and returns the margins. It is empty if the type
     * refuses the value, or the move changes which checks there are.
     */
    Optional<double[]> rebuilt(int variable, double shift) {
        String name = variables.get(variable).name();
        Map<String, Check> changed;
        try {
            changed = study.with(name, Double.toString(variables.get(variable).nominal() + shift))
                    .model()
                    .checks();
        } catch (InputException refused) {
            return Optional.empty();
        }
        return List.copyOf(changed.keySet()).equals(checks)
                ? Optional.of(changed.values().stream()
                        .mapToDouble(check -> check.margin().nominal())
                        .toArray())
                : Optional.empty();
    }

    /** An analysis is the one thing to which the engine shows a study. */
    private static final class Probe implements Analysis {
        private @Nullable Study seen;

        @Override
        public String id() {
            return "contract-probe";
        }

        @Override
        public Text title() {
            return Text.plain(id());
        }

        @Override
        public List<Input<?>> inputs() {
            return List.of();
        }

        @Override
        public Task prepare(Study study, Values options) {
            seen = study;
            return execution -> Result.builder().build(Fields.EMPTY);
        }
    }
}
