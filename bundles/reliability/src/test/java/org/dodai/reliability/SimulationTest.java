package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Value;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.simulation.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Problem CURVED = Problem.standard(2, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2");
    private static final double CURVED_PF = 4.20731e-3;

    static List<String> methods() {
        return List.of("auto", "monte-carlo", "importance", "subset", "latin-hypercube", "sobol");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theTargetIsReachedAndTheIntervalIsHonest(String method) {
        int held = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Problem.Answer answer = CURVED.solve("method: " + method + ", target_cov: 0.08, seed: " + seed);
            assertThat(answer.g("cov")).isLessThanOrEqualTo(0.08);
            held += answer.g("interval", "0") <= CURVED_PF && CURVED_PF <= answer.g("interval", "1") ? 1 : 0;
        }
        // An honest 95% interval falls below this in 3 trials of 1000.
        assertThat(held).isGreaterThanOrEqualTo(16);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void threadsChangeNoDigitAndASeedDoes(String method) {
        String options = "method: " + method + ", target_cov: 0.015";
        Value alone = CURVED.solve(options, 1).data();
        assertThat(CURVED.solve(options, 5).data()).isEqualTo(alone);
        assertThat(CURVED.solve(options + ", seed: 2").g("pf")).isNotEqualTo(alone.number("system", "pf"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"auto", "monte-carlo", "importance", "subset", "latin-hypercube", "sobol", "form", "sorm", "fosm"
            })
    void scaleUnitsAndUnusedVariablesChangeNoAnswer(String method) {
        String options = "method: " + method + (method.matches("form|sorm|fosm") ? "" : ", target_cov: 0.1");
        Problem plain = Problem.of(
                "{R: {dist: lognormal, mean: 30, cov: 0.1}, S: {dist: gumbel, mean: 15, cov: 0.2}}", "R - S");
        double pf = plain.solve(options).g("pf");
        Problem padded = Problem.of("{a: " + Problem.STANDARD + "}", "R - S")
                .with("variables.R", "{dist: lognormal, mean: 30, cov: 0.1}")
                .with("variables.S", "{dist: gumbel, mean: 15, cov: 0.2}")
                .with("correlations", "[[a, S, 0.3]]");
        for (Problem same : List.of(
                padded,
                plain.with("limit_states.g", "1e6*(R - S)"),
                plain.with("limit_states.g", "1e-12*(R - S)"),
                plain.with("R.mean", "3e10").with("S.mean", "1.5e10"))) {
            assertThat(same.solve(options).g("pf")).isCloseTo(pf, withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aBudgetOfCallsIsKeptAndAMissedTargetIsTold(String method) {
        Problem.Answer answer = CURVED.solve("method: " + method + ", target_cov: 0.001, max_calls: 20000");
        assertThat(answer.g("calls")).isBetween(10_000.0, 20_000.0);
        assertThat(answer.status()).isEqualTo("rough");
        assertThat(answer.warnings()).contains("short of the target");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "monte-carlo", "importance", "latin-hypercube", "sobol"})
    void aNumberOfSamplesIsDrawnExactly(String method) {
        assertThat(CURVED.solve("method: " + method + ", samples: 700001").g("samples"))
                .isEqualTo(700_001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            method: form, samples: 1000; form does not take this key
            method: fosm, seed: 2; it goes with method: auto
            method: monte-carlo, replicates: 8; latin-hypercube, sobol
            method: subset, max_calls: 50; too few
            method: monte-carlo, samples: 2.5; whole number
            method: mc; monte-carlo
            checks: [h]; there is no check h
            systems: {s: {series: [g], parallel: [g]}}; either series or parallel
            """)
    void anOptionThatCannotBeObeyedIsRefused(String options, String message) {
        assertThatThrownBy(() -> CURVED.solve(options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "monte-carlo", "subset", "latin-hypercube", "sobol"})
    void noFailureOrNothingElseGivesABound(String method) {
        Problem bounded = Problem.of("{x: {dist: uniform, min: 1, max: 2}}", "x");
        Problem.Answer none = bounded.solve("method: " + method);
        assertThat(List.of(none.g("pf"), none.g("beta"))).containsOnly(Double.NaN);
        assertThat(none.g("interval", "1") * none.g("samples")).isCloseTo(3, within(0.01));
        assertThat(none.warnings()).contains("samples failed, so there is only a bound");
        Problem.Answer all = bounded.with("limit_states.g", "-x").solve("method: " + method);
        assertThat(all.status()).isEqualTo("bound");
        assertThat(all.g("interval", "0")).isBetween(0.99, 1 - 1e-9);
        assertThat(all.warnings()).contains("all ");
    }

    @ParameterizedTest
    @MethodSource("methods")
    void undefinedSamplesFailAndAreReported(String method) {
        Problem.Answer answer =
                Problem.standard(1, "sqrt(x1 + 2) + 1").solve("method: " + method + ", target_cov: 0.02");
        assertThat(answer.g("pf")).isCloseTo(0.0227501, withinPercentage(8));
        assertThat(answer.g("undefined")).isPositive();
        assertThat(answer.warnings()).contains("undefined", "The first had x1 = -");
    }

    @Test
    void subsetSimulationHasNoBiasThatRepeatsWouldExpose() {
        // Runs that choose their own levels come out 4% too high here.
        assertThat(Problem.standard(1, "5 - x1")
                        .solve("method: subset, target_cov: 0.009, max_calls: 1e8")
                        .g("pf"))
                .isCloseTo(2.866516e-7, withinPercentage(2.5));
    }

    @Test
    void aMarginOfExactlyZeroFails() {
        assertThat(Problem.standard(1, "x1 < 1").solve("method: monte-carlo").g("pf"))
                .isCloseTo(0.158655, withinPercentage(1));
    }

    @Test
    void theIntervalOfACountIsClopperAndPearsons() {
        // From SciPy's beta distribution.
        Interval interval = Tally.counted(1000, 5).interval();
        assertThat(new double[] {interval.low(), interval.high()})
                .containsExactly(new double[] {0.00162541951756, 0.01162947055981}, within(1e-12));
    }

    /** Closed forms: two sides, a corner, a sphere in ten dimensions, a pass-or-fail margin, a far plane, and a likely failure. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            min(4.5 - x1, 4.55 + x1); 6.07997e-6; true
            max(3 - x1, 3 - x2); 1.822225e-6; true
            40 - x1^2 - x2^2 - x3^2 - x4^2 - x5^2 - x6^2 - x7^2 - x8^2 - x9^2 - x10^2; 1.694474e-5; true
            if(x1 + x2 > 4*sqrt(2), -1, 1); 3.167124e-5; false
            20 - x1; 2.753624e-89; false
            x1 - 4; 0.99996832876; false
            """)
    void autoCopesAndSaysWhenFormWouldNot(String g, double pf, boolean misleading) {
        Problem.Answer answer = Problem.standard(10, g).solve("");
        assertThat(answer.g("beta")).isCloseTo(Phi.beta(pf), within(0.02));
        assertThat(answer.status()).isEqualTo("ok");
        assertThat(answer.warnings().contains("FORM alone would have misled")).isEqualTo(misleading);
    }

    @Test
    void autoIsFrugalWithANoisyKernelAndCountsItsCalls() {
        long before = Opaque.CALLS.get();
        Problem.Answer answer =
                Problem.standard(2, "min(4.5 - x1, 4.55 + x1) + 0*x2").opaque().solve("", 1);
        assertThat(answer.g("pf")).isCloseTo(6.07997e-6, withinPercentage(15));
        assertThat(answer.g("calls")).isLessThan(6000);
        // The one call more is the nominal evaluation for the sheet.
        assertThat((double) (Opaque.CALLS.get() - before)).isEqualTo(answer.g("calls") + 1);
    }
}
