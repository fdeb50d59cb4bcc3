package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dodai.api.result.Value;
import org.dodai.reliability.internal.math.Phi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SystemTest {
    /** Four modes of β 2.5 with a correlation of 0.8; the probabilities are Dunnett and Sobel's single integrals, by SciPy. */
    private static final Problem FOUR = Problem.standard(5, mode(4))
            .with("limit_states.a", mode(1))
            .with("limit_states.b", mode(2))
            .with("limit_states.c", mode(3));

    private static String mode(int own) {
        return "10^" + own + " * (2.5 - sqrt(0.8)*x5 - sqrt(0.2)*x" + own + ")";
    }

    @ParameterizedTest
    @CsvSource({
        "form, 1",
        "sorm, 1",
        "fosm, 2",
        "auto, 7",
        "importance, 7",
        "subset, 7",
        "'monte-carlo, samples: 4e6', 7",
        "sobol, 7"
    })
    void seriesAndParallelGroups(String method, double percent) {
        Value data = FOUR.solve(
                        "method: " + method + ", systems: {pair: {parallel: [a, b]}, all: {parallel: [pair, c, g]}}")
                .data();
        assertThat(data.number("system", "pf")).isCloseTo(0.0159384, withinPercentage(percent));

        assertThat(data.number("systems", "all", "pf")).isCloseTo(8.56606e-4, withinPercentage(percent));
    }

    @Test
    void ditlevsensBoundsEncloseTheSeriesSystem() {
        Value system = FOUR.solve("method: form").data().at("system").orElseThrow();
        assertThat(0.0159384).isStrictlyBetween(system.number("bounds", "0"), system.number("bounds", "1"));
    }

    /** By quadrature; with a negative correlation the usual formula would lose its digits. */
    @ParameterizedTest
    @CsvSource({"0.5773502691896258, 1.24198e-4", "-0.5, 7.14750e-11", "1, 1.349898e-3"})
    void twoPlanesAreExact(double rho, double both) {
        Value data = Problem.standard(2, "3 - x1")
                .with("limit_states.h", "3 - " + rho + "*x1 - " + Math.sqrt(1 - rho * rho) + "*x2")
                .solve("method: form, systems: {both: {parallel: [g, h]}}")
                .data();
        assertThat(data.number("systems", "both", "pf")).isCloseTo(both, withinPercentage(1e-3));
        assertThat(data.number("system", "pf")).isCloseTo(2 * 1.349898e-3 - both, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"form, 3", "fosm, 3", "form, -0.1", "fosm, -0.1"})
    void groupsOfIndependentPlanesFollowTheRulesOfProbability(String method, double beta) {
        double p = Phi.tail(beta);
        Value systems = Problem.standard(3, beta + " - x1")
                .with("limit_states.b", beta + " - x2")
                .with("limit_states.c", beta + " - x3")
                .solve("method: " + method + """
 , systems: {any: {series: [g, b]}, nested: {parallel: [any, c]}, all: {parallel: [g, b, c]},
 gb: {parallel: [g, b]}, gc: {parallel: [g, c]}, bc: {parallel: [b, c]}, two: {series: [gb, gc, bc]}}""")
                .data()
                .at("systems")
                .orElseThrow();
        assertThat(systems.number("nested", "pf")).isCloseTo((2 * p - p * p) * p, withinPercentage(1));
        assertThat(systems.number("all", "pf")).isCloseTo(p * p * p, withinPercentage(1));
        assertThat(systems.number("two", "pf")).isCloseTo(3 * p * p - 2 * p * p * p, withinPercentage(1));
    }

    @Test
    void sormCorrectsAParallelSystemForCurvature() {
        // The members are independent; by quadrature, 7.62e-5. Planes would give 2.14e-4.
        Problem curved = Problem.standard(3, "3 - x1 + x2^2").with("limit_states.h", "1 - x3");
        String both = ", systems: {both: {parallel: [g, h]}}";
        assertThat(curved.solve("method: sorm" + both).data().number("systems", "both", "pf"))
                .isCloseTo(7.62e-5, withinPercentage(15));
        assertThat(curved.solve("method: form" + both).data().at("systems", "both", "status"))
                .contains(Value.of("rough"));
    }

    @Test
    void aMemberWithOnlyABoundWidensTheSystemsInterval() {
        Problem.Answer answer =
                Problem.standard(2, "6 - x1").with("limit_states.h", "1 + x2^2").solve("");
        assertThat(answer.data().number("system", "interval", "1"))
                .isGreaterThan(answer.data().number("limit_states", "h", "interval", "1"));
    }

    @Test
    void anUndefinedMemberDoesNotFailAParallelSystemByItself() {
        Value data = Problem.standard(2, "sqrt(x1)")
                .with("limit_states.h", "x2")
                .solve("method: monte-carlo, systems: {both: {parallel: [g, h]}}")
                .data();
        assertThat(data.number("systems", "both", "pf")).isCloseTo(0.25, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"form", "fosm", "auto"})
    void aMemberThatCannotFailIsLeftOutAndOneThatMustDecides(String method) {
        Problem plane = Problem.standard(1, "3 - x1");
        assertThat(plane.with("limit_states.h", "1")
                        .solve("method: " + method)
                        .data()
                        .number("system", "beta"))
                .isCloseTo(3, within(0.02));
        assertThat(plane.with("limit_states.h", "-1")
                        .solve("method: " + method)
                        .data()
                        .number("system", "pf"))
                .isEqualTo(1);
    }

    @Property(seed = "1", tries = 15)
    void aSeriesSystemIsNeverSaferThanItsWeakestMember(@ForAll @IntRange(min = 1, max = 1000) int seed) {
        Problem.Answer answer = Problem.standard(1, "3 - x1")
                .with("limit_states.h", "3.1 - x1")
                .solve("target_cov: 0.2, seed: " + seed);
        assertThat(answer.data().number("system", "pf")).isGreaterThanOrEqualTo(answer.g("pf"));
    }
}
