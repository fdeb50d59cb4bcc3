package org.dodai.calibration.internal.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dodai.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiasFactorsTest {
    /** Miyata and Nakane, 2.2, print 0.54 and 1.46. */
    @Test
    void factorsFromScatterAlone() {
        Outcome.factors("", "target_beta: 3.09, resistance: {cov: 0.2}, load: {cov: 0.2}")
                .has("phi", 0.5365, 1e-12)
                .has("gamma", 1.4635, 1e-12);
    }

    /** Miyata and Nakane, 3.2 and 3.3. The lognormal figures are from SciPy. */
    @ParameterizedTest
    @CsvSource({"0.6, 1.05, 1.86, 0.95937529, 2.32032494", "1.1, 0.35, 1.87, 0.95826716, 2.04911598"})
    void factorsFromBias(double mean, double cov, double gamma, double coverage, double sufficient) {
        Outcome.factors("", "n: 2, load: {mean: " + mean + ", cov: " + cov + "}")
                .has("gamma", gamma, 1e-12)
                .has("promised_coverage", 0.97724987, 1e-8)
                .has("load/lognormal/coverage", coverage, 1e-8)
                .has("load/lognormal/sufficient_factor", sufficient, 1e-8);
    }

    /** With n = 1 the factors are 0.637 and 1.450, and each leaves two of twelve uncovered; 84.1% takes eleven. The interval is SciPy's. */
    @Test
    void aShortfallIsToldWithTheFactorThatWouldDo() {
        Outcome.factors(Outcome.TWELVE, "n: 1, load: {data: t}, resistance: {data: t}")
                .has("gamma", 1.0433333333 + 0.4062317595, 1e-9)
                .has("load/coverage", 10 / 12.0, 0)
                .has("load/coverage_interval/0", 0.51586225, 1e-7)
                .has("load/coverage_interval/1", 0.97913747, 1e-7)
                .has("load/sufficient_factor", 1.55, 1e-12)
                .has("resistance/coverage", 10 / 12.0, 0)
                .has("resistance/sufficient_factor", 0.61, 1e-12)
                .warns("coverage of 83.3%", "84.1%", "γ = 1.550 would", "φ = 0.610 would");
        assertThat(Outcome.factors(Outcome.TWELVE, "resistance: {data: t}")
                        .has("resistance/coverage", 1, 0)
                        .warns("at least 44")
                        .warnings())
                .doesNotContain("short of");
    }

    /** Kaplan–Meier past 0.52, 0.61, 0.70+, 0.78, 0.85, 0.93, 1.02, 1.10+, 1.21, 1.35, 1.55 leaves (10/12)(5/9)(1/4). */
    @Test
    void lowerBoundsAreAllowedFor() {
        Outcome.factors(Outcome.TWELVE, "n: 1, load: {data: t, lower_bound_where: {end: stopped}}")
                .has("gamma", 1.13686736 + 0.44691061, 1e-6)
                .has("load/coverage", 1 - 10 / 12.0 * 5 / 9 / 4, 1e-12);
        assertThat(Outcome.factors(Outcome.TWELVE, "load: {data: t, lower_bound_where: {end: stopped}}")
                        .warns("cannot say")
                        .number("load/sufficient_factor"))
                .isNaN();
    }

    @Test
    void aNegativeResistanceFactorIsNone() {
        assertThat(Outcome.factors("", "resistance: {mean: 1, cov: 0.6}")
                        .warns("φ = -0.200, which is no factor")
                        .number("phi"))
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n: 2 | give load, resistance or both",
                "load: {mean: 1} | load needs cov, or data",
                "load: {data: t, cov: 0.2} | come from the data",
                "load: {cov: 0.2, sheet: a} | needs a table",
                "load: {cov: 0.2, measured: a} | needs a table",
                "n: 2, target_beta: 3, load: {cov: 0.2} | not both",
                "alpha: 0.7, load: {cov: 0.2} | alpha needs target_beta"
            })
    void noOptionIsIgnored(String options, String message) {
        assertThatThrownBy(() -> Outcome.factors(Outcome.TWELVE, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
