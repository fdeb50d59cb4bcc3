package org.dodai.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dodai.testkit.Breach.Rule.EXAMPLE;
import static org.dodai.testkit.Breach.Rule.GRADIENTS;
import static org.dodai.testkit.Breach.Rule.LABELS;
import static org.dodai.testkit.Breach.Rule.THREADS;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
import org.dodai.api.result.Drawing;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;

/** A sound structure type passes, and one fault at a time is planted in it. */
class StructureContractTest {
    private static final Input<Variable> BARE_LOAD = Input.variable("load", "P", Unit.ONE, Range.from(0));
    private static final Input<Variable> LOAD =
            BARE_LOAD.label("Load", "荷重").example("{dist: normal, mean: 4, cov: 0.1}");
    private static final Input<Variable> STRENGTH = Input.variable("strength", "R", Unit.ONE, Range.above(0))
            .label("Strength", "強度")
            .example(30);
    private static final Text BREAKING = Text.of("Breaking", "破断");

    private record Rod(List<Input<?>> inputs, Function<Values, Situation.Builder> situation) implements StructureType {
        @Override
        public String id() {
            return "rod";
        }

        @Override
        public Text title() {
            return Text.of("Rod", "棒材");
        }

        @Override
        public Model model(Values values) {
            return Model.of(situation.apply(values).build());
        }
    }

    private record Unary(DoubleUnaryOperator function, double step) implements Kernel {
        @Override
        public Text name() {
            return Text.of("solver", "解法");
        }

        @Override
        public List<Unit> outputs() {
            return List.of(Unit.ONE);
        }

        @Override
        public void evaluate(double[] arguments, double[] outputs) {
            outputs[0] = function.applyAsDouble(arguments[0]);
        }
    }

    @Test
    void aSoundTypePassesAlsoAtACornerAndThroughAKernel() {
        assertThat(demanding(Expr::squared).breaches()).isEmpty();
        assertThat(demanding(load -> Expr.abs(load.minus(4))).breaches()).isEmpty();
        assertThat(solving(Math::cbrt, 1e-6).breaches()).isEmpty();
    }

    @Test
    void aRequiredInputNeedsAnExample() {
        breaks(declaring(BARE_LOAD.label("Load", "荷重")), EXAMPLE, "structure.load");
    }

    @Test
    void aModelThatThrowsIsNamedWithItsLine() {
        breaks(demanding(load -> load.plus(Expr.constant(1, Unit.M))), EXAMPLE, "StructureContractTest.java:");
    }

    @Test
    void aModelNeedsChecksThatAreDefined() {
        breaks(of(values -> Situation.unnamed()), EXAMPLE, "no check");
        breaks(demanding(load -> Expr.ln(load.negated())), EXAMPLE, "breaking is undefined");
    }

    @Test
    void aFurtherCaseIsCheckedToo() {
        Case heavy = Case.of("heavy.yaml", "{dodai: 1, structure: {type: rod, load: 9, strength: 30}}");
        StructureContract contract = demanding(load -> Expr.sqrt(load.negated().plus(5)));
        assertThat(contract.breaches()).isEmpty();
        breaks(contract.alsoOn(heavy), EXAMPLE, "heavy.yaml: the check breaking");
    }

    @Test
    void inputsAreLabelledInBothLanguages() {
        breaks(declaring(BARE_LOAD.example(4)), LABELS, "the input load has no Japanese");
        breaks(declaring(LOAD.label("", "荷重")), LABELS, "the input load has no English");
        breaks(declaring(LOAD.help("At the end.", "At the end.")), LABELS, "the help of load");
        Input<?> nested = Input.list("ends", Input.group("end", Input.flag("fixed")))
                .label("Ends", "端部")
                .optional();
        breaks(
                StructureContract.of(new Rod(List.of(LOAD, STRENGTH, nested), StructureContractTest::plain)),
                LABELS,
                "ends.fixed");
    }

    @Test
    void soIsTheSheet() {
        breaks(demanding(load -> Quantity.named("force", "F", Unit.ONE).is(load)), LABELS, "the quantity force");
        breaks(of(values -> plain(values).warn(Text.plain("The rod is slender."))), LABELS, "a warning");
        breaks(of(values -> plain(values).figure(Drawing.of(Text.plain("断面図")))), LABELS, "a caption has no English");
    }

    @Test
    void aFormulaThatFreezesAnInputWouldIgnoreItsDistribution() {
        breaks(demanding(load -> load.times(load.nominal())), GRADIENTS, "nominal()");
    }

    @Test
    void soWouldOneThatDropsATermForBeingZeroUnlessTheCaseLeftItOut() {
        Input<Variable> wind = Input.variable("wind", "W", Unit.ONE, Range.ANY)
                .label("Wind", "風")
                .byDefault(0);
        Function<Predicate<Values>, StructureContract> counting = windy -> StructureContract.of(new Rod(
                List.of(LOAD, STRENGTH, wind),
                values -> windy.test(values)
                        ? checking(values, values.get(LOAD).plus(values.get(wind)))
                        : plain(values)));
        Case calm = Case.of("calm.yaml", "{dodai: 1, structure: {type: rod, load: 4, strength: 30}}");
        breaks(counting.apply(values -> values.get(wind).nominal() != 0), GRADIENTS, "a step in wind");
        assertThat(counting.apply(values -> values.isGiven(wind)).alsoOn(calm).breaches())
                .isEmpty();
    }

    @Test
    void aModelMayChangeItsFormAtAThreshold() {
        assertThat(demanding(load -> load.nominal() > 4 ? load.times(2) : load).breaches())
                .isEmpty();
    }

    @Test
    void aNoisyKernelNeedsALongerStep() {
        DoubleUnaryOperator rounded = x -> Math.rint(x * 1e5) / 1e5;
        breaks(solving(rounded, 1e-6), GRADIENTS, "step()");
        assertThat(solving(rounded, 1e-3).breaches()).isEmpty();
    }

    @Test
    void aGradientMustBeDefined() {
        breaks(demanding(load -> Expr.sqrt(load.minus(4))), GRADIENTS, "the slope of breaking in load");
    }

    @Test
    void aKernelThatRemembersIsCaught() {
        AtomicLong calls = new AtomicLong();
        breaks(solving(x -> x + 1e-14 * calls.incrementAndGet(), 1e-3), THREADS, "called again");
    }

    @Test
    void aKernelWithASharedBufferIsCaught() {
        double[] buffer = new double[1];
        StructureContract contract = solving(
                x -> {
                    buffer[0] = x;
                    LockSupport.parkNanos(2_000_000);
                    return buffer[0];
                },
                1e-6);
        breaks(contract, THREADS, "a kernel gives other numbers on several threads");
    }

    @Test
    void aTypeThatKeepsItsInputsInAFieldIsCaught() {
        AtomicReference<Values> field = new AtomicReference<>();
        StructureContract contract = of(values -> {
            field.set(values);
            LockSupport.parkNanos(2_000_000);
            return plain(field.get());
        });
        breaks(contract, THREADS, "model() gives other numbers on several threads");
    }

    private static void breaks(StructureContract contract, Breach.Rule rule, String words) {
        List<Breach> breaches = contract.breaches();
        assertThat(breaches).extracting(Breach::rule).containsOnly(rule);
        assertThat(breaches.toString()).contains(words);
    }

    @Test
    void verifyFailsWithEveryBreach() {
        assertThatThrownBy(declaring(BARE_LOAD)::verify)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("rod breaks its contract", "LABELS: ", "EXAMPLE: ");
    }

    private static StructureContract of(Function<Values, Situation.Builder> situation) {
        return StructureContract.of(new Rod(List.of(LOAD, STRENGTH), situation));
    }

    private static StructureContract declaring(Input<Variable> load) {
        return StructureContract.of(new Rod(List.of(load, STRENGTH), StructureContractTest::plain));
    }

    private static StructureContract demanding(UnaryOperator<Expr> demand) {
        return of(values -> checking(values, demand.apply(values.get(LOAD))));
    }

    private static StructureContract solving(DoubleUnaryOperator function, double step) {
        return demanding(load -> new Unary(function, step).call(List.of(load)).get(0));
    }

    private static Situation.Builder plain(Values values) {
        return checking(values, values.get(LOAD));
    }

    private static Situation.Builder checking(Values values, Expr demand) {
        return Situation.unnamed().check(Check.of("breaking", BREAKING, values.get(STRENGTH), demand));
    }
}
