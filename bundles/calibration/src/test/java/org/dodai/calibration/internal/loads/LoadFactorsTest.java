package org.dodai.calibration.internal.loads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.result.Value;
import org.dodai.calibration.internal.resistance.ResistanceFactorAnalysis;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.reliability.internal.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadFactorsTest {
    private static final Engine ENGINE = Engine.of(Components.with(
            new LoadFactorsAnalysis(Components.reliability()), new ResistanceFactorAnalysis(Components.reliability())));
    private static final String UNIT = "intensity: {dist: normal, bias: 1, cov: 0}";
    private static final String NORMAL = "intensity: {dist: normal, bias: 1, cov: 0.1}";
    private static final String EXPONENTIAL = "intensity: {dist: exponential, bias: 1, cov: 1}";

    private static Case of(String options) {
        return Case.of("case", "dodai: 1\nanalyses: {load-factors: {" + options + "}}");
    }

    private static Value run(String options) {
        return ENGINE.run(of(options)).data().at("results", "load-factors").orElseThrow();
    }

    private static Value response(String options) {
        return run(options).at("responses", "r").orElseThrow();
    }

    private static String warnings(String options) {
        return ENGINE.run(of(options)).data().at("warnings").orElseThrow().toString();
    }

    /** With S = exp(−x), the maximum in 10 years has the distribution function of each branch below. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "renewal, interval_years: 3",
                "renewal, interval_years: 5, random_intervals: true",
                "pulse, rate_per_year: 0.2",
                "pulse, rate_per_year: 0.2, duration_days: 1826.25"
            })
    void theMaximumOfOneLoadHasItsClosedForm(String process) {
        Value found = response("service_life_years: 10, loads: {q: {process: " + process + ", " + EXPONENTIAL
                + "}}, responses: {r: q}");
        double onAtStart = process.contains("random") ? 1 : process.contains("duration") ? 1 - Math.exp(-1) : 0;
        for (String p : List.of("0.5", "0.95", "0.99")) {
            double s = Math.exp(-found.number("maximum", "fractiles", p));
            double cdf = process.endsWith(": 3") ? Math.pow(1 - s, 4) : (1 - onAtStart * s) * Math.exp(-2 * s);
            double expected = Double.parseDouble(p);
            assertThat(cdf).isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 1e5)));
        }
        assertThat(found.number("factors", "q")).isCloseTo(found.number("representative"), withinPercentage(0.5));
    }

    @Test
    void constantNormalLoadsTakeTheirConditionalMeans() {
        // 3a + 4b has an SD of 0.5; at its 95% value each load is off its mean by 1.645 α SD, with α = 0.6 and 0.8.
        Value found = response("service_life_years: 50, loads: {a: {process: constant, " + NORMAL
                + "}, b: {process: constant, " + NORMAL + "}}, responses: {r: 3 * a + 4 * b}");
        assertThat(7 + 1.64485 * 0.5)
                .isBetween(found.number("interval", "0") - 0.005, found.number("interval", "1") + 0.005);
        assertThat(found.number("factors", "a")).isCloseTo(1.0987, within(0.008));
        assertThat(found.number("factors", "b")).isCloseTo(1.1316, within(0.008));
        assertThat(found.number("difference")).isCloseTo(0.1175, within(0.002));
        assertThat(found.at("within_tolerance")).contains(new Value.Flag(false));
    }

    @ParameterizedTest
    @CsvSource({"2, 4", "0, 6", "0, 0"})
    void pulsesCoincideAtWensRate(double first, double second) {
        // Coincidences come at λ1 λ2 (d1 + d2) a year while pulses are short (Wen's load coincidence method).
        String loads =
                "a: {process: pulse, rate_per_year: 0.5, duration_days: %s, %s}, b: {process: pulse, rate_per_year: 0.5, duration_days: %s, %s}"
                        .formatted(first, UNIT, second, UNIT);
        Value found = response("service_life_years: 50, samples: 20000, loads: {" + loads + "}, responses: {r: a * b}");
        double expected = -Math.expm1(-50 * 0.25 * (first + second) / 365.25);
        assertThat(found.number("maximum", "mean")).isCloseTo(expected, within(0.05 * expected));
    }

    @Test
    void regularRenewalsChangeAtOneInstant() {
        // SciPy's quad for the largest of three of (b + the largest of three a).
        Value found = response(
                "service_life_years: 0.9, fractile: 0.5, loads: {a: {process: renewal, interval_years: 0.1, " + NORMAL
                        + "}, b: {process: renewal, interval_years: 0.3, " + NORMAL + "}}, responses: {r: a + b}");
        assertThat(found.number("representative")).isCloseTo(2.1865, within(0.0012));
    }

    @Test
    void aLifeLongerThanOneBatchOfStatesKeepsItsMaximum() {
        // The mean of the largest of 2000 unit exponentials is the harmonic number 8.178.
        Value found =
                response("service_life_years: 20, samples: 2000, representative: mean, loads: {q: {process: renewal,"
                        + " interval_years: 0.01, " + EXPONENTIAL + "}}, responses: {r: q}");
        assertThat(found.number("representative")).isCloseTo(8.178, within(0.1));
        assertThat(found.number("turkstra", "representative")).isEqualTo(found.number("representative"));
    }

    @Test
    void aFavourableLoadLeadsAtItsLowest() {
        // The 5% value of the least of ten is 1 + 0.1 Φ⁻¹(1 − 0.95^0.1) = 0.7432.
        Value found = run("service_life_years: 10, samples: 40000, loads: {g: {process: constant, " + UNIT
                + "}, w: {process: renewal," + " interval_years: 1, " + NORMAL + "}}, responses: {r: 2 * g - w}");
        assertThat(found.number("turkstra_combinations", "0", "factors", "w")).isCloseTo(0.7432, within(0.003));
        assertThat(found.number("combinations", "0", "factors", "w")).isEqualTo(0.7);
    }

    /** Expected values are from a NumPy simulation of 500 000 lives that shares no code or random numbers with this one. */
    @Test
    void theExampleMatchesAnIndependentSimulation() {
        Value results = ENGINE.run(Case.of(Path.of(System.getProperty("dodai.root"), "examples/load-factors.yaml")))
                .data()
                .at("results")
                .orElseThrow();
        Value found = results.at("load-factors", "responses").orElseThrow();
        assertThat(found.number("axial", "representative")).isCloseTo(1712.5, within(3.0));
        assertThat(found.number("axial", "factors", "dead")).isCloseTo(1.042, within(0.006));
        assertThat(found.number("axial", "factors", "live")).isCloseTo(1.118, within(0.01));
        assertThat(found.number("edge_pile", "representative")).isCloseTo(1743.3, within(3.0));
        assertThat(found.number("edge_pile", "factors", "live")).isCloseTo(0.653, within(0.024));
        assertThat(found.number("edge_pile", "factors", "wind")).isCloseTo(1.011, within(0.02));
        assertThat(found.number("edge_pile", "representative")
                        - found.number("edge_pile", "turkstra", "representative"))
                .isCloseTo(3.1, within(1.0));
        assertThat(found.number("seismic_pile", "representative")).isCloseTo(1977.2, within(6.0));
        assertThat(found.number("seismic_pile", "factors", "quake")).isCloseTo(0.987, within(0.008));
        assertThat(results.number("load-factors", "combinations", "2", "factors", "quake"))
                .isEqualTo(1.0);
        assertThat(found.at("seismic_pile", "over_factored", "gumbel"))
                .as("a fit whose tail is too light")
                .isEmpty();
        // SciPy's quad with the NumPy moments of the axial force, 1566.3 and 82.8, over a factored 1710.
        assertThat(results.number("resistance-factor", "phi")).isCloseTo(0.5468, withinPercentage(1));
    }

    @Test
    void threadsDoNotChangeADigit() {
        Case input = of(
                "service_life_years: 10, samples: 10000, loads: {a: {process: pulse, rate_per_year: 1, duration_days: 30, "
                        + NORMAL + "}, b: {process: renewal, interval_years: 2, " + NORMAL
                        + "}}, responses: {r: a + b}");
        assertThat(ENGINE.run(input, RunOptions.defaults().withThreads(1))
                        .data()
                        .at("results"))
                .isEqualTo(ENGINE.run(input, RunOptions.defaults().withThreads(3))
                        .data()
                        .at("results"));
    }

    @Test
    void upliftDoesNotDisplaceTheCombinationInWhichWeightIsALoad() {
        String options = "service_life_years: 10, samples: 10000, loads: {g: {process: constant, " + NORMAL
                + "}, t: {process: renewal,"
                + " interval_years: 1, intensity: {dist: normal, mean: 0, sd: 0.4, nominal: 1}}},"
                + " responses: {hot: 3 * g + t, cold: 3 * g - t, uplift: 1.1 * t - 3 * g}";
        Value found = run(options);
        assertThat(found.at("combinations", "2")).isPresent();
        for (String name : List.of("hot", "cold", "uplift")) {
            // Half a rounding step on each load, and the trimming.
            assertThat(found.number("responses", name, "factored"))
                    .isCloseTo(found.number("responses", name, "representative"), within(0.22));
        }
    }

    @Test
    void aRareEarthquakeIsNotPassedOffAsASmallFactor() {
        assertThat(warnings("service_life_years: 50, samples: 5000, loads: {g: {process: constant, " + NORMAL
                        + "}, e: {process: pulse," + " rate_per_year: 0.002, earthquake: true, " + NORMAL
                        + "}}, responses: {r: g + 20 * e}"))
                .contains("hardly acts", "few lives have a maximum near", "not within 10%");
    }

    @Test
    void anUndefinedResponseStopsTheAnalysis() {
        assertThatThrownBy(() -> run("service_life_years: 1, loads: {q: {process: constant, " + NORMAL
                        + "}}, responses: {r: sqrt(q - 0.9)}"))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("r is undefined at q = 0.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            constant                         | {r: dead}                                   | dead
            constant                         | {r: q, s: 3}                                | s uses no load
            constant, interval_years: 1      | {r: q}                                      | it goes with process: renewal
            renewal                          | {r: q}                                      | this key is missing
            renewal, interval_years: 1e-7    | {r: q}                                      | the limits are 1e7
            constant                         | {r: q}, fractile: 0.9999                    | give at least 1000000
            constant                         | {r: q}, fractile: 0.9, representative: mean | no effect
            constant                         | {r: q}, lives_near: 9000                    | not all near
            constant                         | {r: q}, present_combinations: {a: {p: 1}}   | p is not a load
            constant                         | {r: q}, consolidation: {as_range: [p]}      | p is not a load
            constant                         | {r: ln(q - 1)}                              | undefined under the nominal loads
            """)
    void badInputIsRefused(String process, String responses, String message) {
        assertThatThrownBy(() -> run("service_life_years: 50, loads: {q: {process: " + process + ", " + NORMAL
                        + "}}, responses: " + responses))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
