package org.dodai.calibration.internal.loads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Range;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.engine.internal.distribution.Certain;
import org.junit.jupiter.api.Test;

/** The five steps on a few invented lives, whose outcome can be followed by eye. */
class ConsolidationTest {
    private record Intensity(Variable variable, Distribution distribution) implements RandomVariable {
        @Override
        public Range range() {
            return Range.ANY;
        }

        @Override
        public Distribution moved(double meanChange, double sdChange) {
            throw new UnsupportedOperationException();
        }
    }

    private final List<Load> loads = List.of(
            load("dead", new Timing.Constant(), 1),
            load("live", new Timing.Renewal(1, true), 0.5),
            load("wind", new Timing.Pulse(1, 0, false), 0.5));
    private final Response first = response("first");
    private final Response second = response("second");
    private final Plan plan = new Plan(loads, List.of(first, second), 100, 0.95, 2000, 20, 1);

    private static Load load(String name, Timing timing, double mean) {
        return new Load(name, Text.EMPTY, timing, new Intensity(Variable.of(name, 1), new Certain(mean)));
    }

    private Response response(String name) {
        List<Variable> variables =
                loads.stream().map(load -> load.intensity().variable()).toList();
        Expr sum = Expr.sum(variables);
        return new Response(name, sum, Program.compile(List.of(sum), variables), List.of(0, 1, 2), false);
    }

    private Consolidation consolidate(boolean median, List<String> asRange) {
        Consolidation consolidation = new Consolidation(plan, new Rules(0.1, 0.15, 0.05, median, asRange));
        consolidation.add(
                first,
                List.of(
                        List.of(1.02, 1.08, 0.04),
                        List.of(0.98, 1.12, 0.0),
                        List.of(1.0, 1.1, 0.0),
                        List.of(1.0, 0.6, 0.9),
                        List.of(1.1, 0.6, 0.9),
                        List.of(1.1, 0.6, 0.9),
                        List.of(1.1, 0.0, 2.0)));
        consolidation.add(
                second,
                List.of(
                        List.of(0.5, 1.0, 0.0),
                        List.of(1.0, 1.21, 0.0),
                        List.of(1.0, 1.19, 0.0),
                        List.of(1.0, 1.5, 0.0),
                        List.of(1.1, 3.0, 0.0)));
        return consolidation;
    }

    @Test
    void theSeverestResponseGivesEachCombinationAndRareOnesAreDropped() {
        Consolidation consolidation = consolidate(false, List.of());
        assertThat(consolidation.candidates()).hasSize(3);
        assertThat(consolidation.combinations().stream().map(Combination::values))
                .containsExactly(List.of(1.0, 1.3, 0.0), List.of(1.1, 0.6, 0.9));
        assertThat(consolidation.combinations().stream().map(Combination::source))
                .containsExactly("second", "first");
        assertThat(consolidation.combinations().stream().map(Combination::leading))
                .containsExactly(1, 2);
    }

    @Test
    void theMedianOrTheRangeMayStandForTheMean() {
        assertThat(consolidate(true, List.of()).combinations().get(0).values()).containsExactly(1.0, 1.2, 0.0);
        Combination ranged = consolidate(false, List.of("live")).combinations().get(0);
        assertThat(ranged.factors().get(1)).isEqualTo(new Combination.Factor(1.3, 1.2, 1.5, true));
        assertThat(ranged.effect(first, plan)).isEqualTo(2.5);
    }
}
