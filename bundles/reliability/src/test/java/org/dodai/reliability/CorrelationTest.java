package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.dodai.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {
    private static final Problem LOGNORMALS =
            Problem.of("{R: {dist: lognormal, mean: 5, sd: 5}, S: {dist: lognormal, mean: 1, sd: 1}}", "R - S");

    /** Bourinet (2017), example 2, as the Pystra tutorial prints it. */
    @Test
    void correlatedLognormalsAndTheirSensitivities() {
        Problem.Answer answer = LOGNORMALS.with("correlations", "[[R, S, 0.5]]").solve("method: form");
        assertThat(new double[] {
                    answer.g("beta"), answer.g("dbeta_dmean", "R"), answer.g("dbeta_dmean", "S"),
                    answer.g("dbeta_dsd", "R"), answer.g("dbeta_dsd", "S"), answer.g("dbeta_drho", "0", "2")
                })
                .containsExactly(new double[] {2.1218, 0.5184, -1.3629, -0.2548, 0.0445, 2.4585}, within(0.5e-4));
    }

    /** Pystra's introductory example. The figures beyond β were recomputed by a separate program at a tighter tolerance. */
    @Test
    void threeCorrelatedVariablesBySorm() {
        Problem.Answer answer = Problem.of("""
                        {x1: {dist: lognormal, mean: 500, sd: 100}, x2: {dist: normal, mean: 2000, sd: 400},
                         x3: {dist: uniform, mean: 5, sd: 0.5}}""", "1 - x2/(1000*x3) - (x1/(200*x3))^2")
                .with("correlations", "[[x1, x2, 0.3], [x1, x3, 0.2], [x2, x3, 0.2]]")
                .solve("method: sorm");
        assertThat(answer.g("beta_form")).isCloseTo(1.753976, within(2e-6));
        assertThat(new double[] {
                    answer.g("design_point", "x1"),
                    answer.g("design_point", "x2"),
                    1000 * answer.g("design_point", "x3")
                })
                .containsExactly(new double[] {631.459, 2310.249, 4517.091}, within(0.002));
        assertThat(new double[] {answer.g("curvatures", "0"), answer.g("curvatures", "1")})
                .containsExactly(new double[] {-0.041428, 0.364599}, within(1e-5));
        assertThat(new double[] {
                    answer.g("pf_breitung"), answer.g("pf_hohenbichler"), answer.g("pf_tvedt"), answer.g("pf")
                })
                .containsExactly(new double[] {0.032211, 0.031139, 0.030661, 0.030661}, within(1e-6));
    }

    /** For ρ = 0.5: 2 sin(πρ/6) for uniforms, quadrature for Gumbels, and ln 1.5 / ln 2 for lognormals. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {dist: uniform, min: 0, max: 1}; 0.517638
            {dist: gumbel, mean: 0, sd: 1}; 0.515428
            {dist: lognormal, mean: 1, sd: 1}; 0.584963
            """)
    void natafsCoefficientShowsInTheChanceThatBothExceedTheirMedians(String statement, double normalRho) {
        String median = statement.contains("uniform")
                ? "0.5"
                : statement.contains("gumbel") ? "-0.164284255757829" : "sqrt(0.5)";
        Problem.Answer answer = Problem.of("{a: " + statement + ", b: " + statement + "}", median + " - a")
                .with("limit_states.h", median + " - b")
                .with("correlations", "[[a, b, 0.5]]")
                .solve("method: form");
        // Sheppard's formula for a normal orthant.
        double either = answer.data().number("system", "pf");
        assertThat(Math.sin(2 * Math.PI * (0.75 - either))).isCloseTo(normalRho, within(1e-6));
    }

    @Test
    void samplesHaveTheCorrelation() {
        // R − S is normal with a variance of 4 + 1 − 2 × 0.6 × 2 = 2.6.
        Problem.Answer answer = Problem.of("{R: {dist: normal, mean: 3, sd: 2}, S: " + Problem.STANDARD + "}", "R - S")
                .with("correlations", "[[S, R, 0.6]]")
                .solve("method: monte-carlo");
        assertThat(answer.g("pf")).isCloseTo(0.0314059, withinPercentage(2));
    }

    @Test
    void importanceDoesNotDependOnTheOrderOfTheVariables() {
        for (String variables : List.of("{a: %1$s, b: %1$s}", "{b: %1$s, a: %1$s}")) {
            Problem.Answer answer = Problem.of(variables.replace("%1$s", Problem.STANDARD), "9 - 3*a + 4*b")
                    .with("correlations", "[[a, b, 0.7]]")
                    .solve("method: form");
            assertThat(new double[] {answer.g("importance", "a"), answer.g("importance", "b")})
                    .containsExactly(new double[] {0.6, -0.8}, within(1e-9));
        }
    }

    @Test
    void aCoefficientOutOfReachNamesThePairAndItsRange() {
        assertThatThrownBy(
                        () -> LOGNORMALS.with("correlations", "[[R, S, -0.6]]").solve("method: form"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("R and S", "between -0.5 and 1");
    }

    @Test
    void aMatrixThatOnlyNatafBreaksIsRefusedToo() {
        String skewed = "{dist: lognormal, mean: 1, sd: 1}";
        assertThatThrownBy(() -> Problem.of("{a: " + skewed + ", b: " + skewed + ", c: " + skewed + "}", "a + b + c")
                        .with("correlations", "[[a, b, -0.4], [a, c, -0.4], [b, c, -0.4]]")
                        .solve(""))
                .hasMessageContaining("Nataf's matrix");
    }
}
