package org.dodai.engine;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Kernel;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.Moments;

/** A layered structure with a kernel of two outputs, as a plug-in would write it. */
final class Embankment implements StructureType {
    static final String CASE = """
            dodai: 1
            title: 盛土　Ａ：標準、その①
            structure:
              type: embankment
              strength: 150
              layers:
                - {thickness: 2, unit_weight: 18}
                - {thickness: 3}
            """;

    private static final Input<Variable> STRENGTH =
            Input.variable("strength", "q_u", Unit.KPA, Range.above(0)).example(150);
    private static final Input<Variable> THICKNESS =
            Input.variable("thickness", "t", Unit.M, Range.above(0).to(20));
    private static final Input<Variable> WEIGHT =
            Input.variable("unit_weight", "γ", Unit.KN_PER_M3, Range.above(0)).byDefault(20);
    private static final Input<List<Values>> LAYERS =
            Input.list("layers", Input.group("layer", THICKNESS, WEIGHT)).example("- {thickness: 2}\n");

    private static final Kernel TOTALS = new Kernel() {
        @Override
        public Text name() {
            return Text.plain("totals");
        }

        @Override
        public List<Unit> outputs() {
            return List.of(Unit.KPA, Unit.KPA);
        }

        @Override
        public void evaluate(double[] loads, double[] out) {
            out[0] = Arrays.stream(loads).sum();
            out[1] = Arrays.stream(loads).max().orElseThrow();
        }
    };

    /** A uniform distribution by its mean and half-width sd × √3, so that the engine is tested with no other bundle. */
    static final DistributionFamily FLAT = new DistributionFamily() {
        @Override
        public String id() {
            return "flat";
        }

        @Override
        public Text title() {
            return Text.plain("Flat");
        }

        @Override
        public Distribution create(Moments moments, Values inputs) {
            return new Flat(moments.requireMean(), moments.requireSd());
        }
    };

    private record Flat(double mean, double sd) implements Distribution {
        @Override
        public double density(double x) {
            return Math.abs(x - mean) <= Math.sqrt(3) * sd ? 1 / (Math.sqrt(12) * sd) : 0;
        }

        @Override
        public double cdf(double x) {
            return Math.max(0, Math.min(1, 0.5 + (x - mean) / (Math.sqrt(12) * sd)));
        }

        @Override
        public double survival(double x) {
            return cdf(2 * mean - x);
        }

        @Override
        public double quantile(double p) {
            return mean + (p - 0.5) * Math.sqrt(12) * sd;
        }

        @Override
        public double inverseSurvival(double p) {
            return 2 * mean - quantile(p);
        }
    }

    static Engine engine() {
        return Engine.of(List.of(new Embankment(), FLAT));
    }

    static Case sample() {
        return Case.of("case.yaml", CASE);
    }

    static List<String> errors(Case input) {
        return catchThrowableOfType(InputException.class, () -> engine().run(input)).errors().stream()
                .map(error -> error.text().english())
                .toList();
    }

    @Override
    public String id() {
        return "embankment";
    }

    @Override
    public Text title() {
        return Text.plain("Embankment");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(STRENGTH, LAYERS);
    }

    @Override
    public Model model(Values inputs) {
        List<Expr> loads = new ArrayList<>();
        for (Values layer : inputs.get(LAYERS)) {
            loads.add(Quantity.named("load", "p", Unit.KPA)
                    .at(loads.size())
                    .is(layer.get(WEIGHT).times(layer.get(THICKNESS))));
        }
        List<Expr> totals = TOTALS.call(loads);
        return Model.of(Situation.named("static")
                .step(Text.EMPTY, Quantity.named("heaviest", "p_max", Unit.KPA).is(totals.get(1)))
                .check(Check.of("bearing", Text.plain("Bearing"), inputs.get(STRENGTH), totals.get(0))
                        .requiring(1.5))
                .build());
    }
}
