package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationTest {
    private static final Problem R_MINUS_S = Problem.of(
            "{R: {dist: normal, mean: 200, sd: 20}, S: {dist: normal, mean: 120, sd: 15}, k: 1}", "R - k * S");

    @ParameterizedTest
    @ValueSource(strings = {"form", "form, starts: one", "sorm", "fosm"})
    void aLinearMarginOfNormalVariablesIsExact(String method) {
        Problem.Answer answer = R_MINUS_S.solve("method: " + method);
        assertThat(answer.g("beta")).isCloseTo(3.2, within(1e-9));
        assertThat(answer.warnings()).isEqualTo("[]");
    }

    @Test
    void theDesignPointAndSensitivitiesOfAPlane() {
        Problem.Answer answer = R_MINUS_S.solve("method: form");
        assertThat(new double[] {
                    answer.g("design_point", "R"),
                    answer.g("alpha", "R"),
                    answer.g("alpha", "S"),
                    answer.g("dbeta_dmean", "R"),
                    answer.g("dbeta_dsd", "R"),
                    answer.g("dbeta_dinput", "k")
                })
                .containsExactly(new double[] {148.8, -0.8, 0.6, 1 / 25.0, -3.2 * 20 / 625, -148.8 / 25}, within(1e-7));
    }

    @Property(seed = "1", tries = 100)
    void betaOfLognormalsHasItsClosedFormAndItsSign(
            @ForAll @DoubleRange(min = 0.1, max = 20) double ratio,
            @ForAll @DoubleRange(min = 0.05, max = 1) double covR,
            @ForAll @DoubleRange(min = 0.05, max = 1) double covS) {
        double exact = Math.log(ratio * Math.sqrt((1 + covS * covS) / (1 + covR * covR)))
                / Math.sqrt(Math.log((1 + covR * covR) * (1 + covS * covS)));
        Problem problem = Problem.of(
                "{R: {dist: lognormal, mean: " + ratio + ", cov: " + covR + "}, S: {dist: lognormal, mean: 1, cov: "
                        + covS + "}}",
                "R - S");
        assertThat(problem.solve("method: form").g("beta")).isCloseTo(exact, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3 - x1*x2; 2.449490; 2 design points
            12.5 - abs(x1*x2); 5; 4 design points
            min(30 - 10*x1, 3.1 - x2); 3; 2 design points
            3 - x1 - 0.5*x2^2; 2.236068; 2 design points
            max(2 - x1, 2 - x2); 2.828427; corner
            if(x1 > 2, -1, 5 - x2); 2; ''
            2 - x2 + 256*x1^4; 2; do not rely
            sqrt(2 + x1) + 5 - x2; 2; undefined
            1/(2 - x1) + 0*x2; 2; ''
            5 - x2 + 0.001*tan(x1/2); 3.141593; do not rely
            """)
    void formFindsTheNearestPointAndSaysWhenThatIsNotEnough(String g, double beta, String warning) {
        Problem.Answer answer = Problem.standard(2, g).solve("method: form");
        assertThat(answer.g("beta")).isCloseTo(beta, within(1e-5));
        assertThat(answer.warnings()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3 - x1*x2; form, starts: one; zero gradient
            3 - x1*x2; fosm; zero gradient
            1 + x1^2 + x2^2; form; saw no failure
            1 + x1^2 + x2^2; importance; saw no failure
            -1 - x1^2 - x2^2; form; fails, or is undefined, wherever
            max(2 - x1, 2 - x2); sorm; no curvature
            """)
    void withNoAnswerThereIsNoBetaAndACause(String g, String method, String cause) {
        Problem.Answer answer = Problem.standard(2, g).solve("method: " + method);
        assertThat(answer.g("beta")).isNaN();
        assertThat(answer.warnings()).contains(cause);
    }

    @Test
    void aMemberThatDidNotConvergeLeavesItsSystemWithoutABeta() {
        Problem.Answer answer = Problem.standard(2, "3 - x1*x2")
                .with("limit_states.h", "4 - x1")
                .solve("method: form, starts: one");
        assertThat(answer.status()).isEqualTo("not-converged");
        assertThat(answer.data().number("system", "beta")).isNaN();
    }

    @Test
    void aJumpInsideAKernelIsNotSteppedOver() {
        assertThat(Problem.standard(2, "if(x1 > 2, -1, 5 - x2)")
                        .opaque()
                        .solve("method: form")
                        .g("beta"))
                .isCloseTo(2, within(0.1));
    }

    @Test
    void aNoisyKernelStillHasItsDesignPoint() {
        assertThat(R_MINUS_S.opaque().solve("method: form").g("beta")).isCloseTo(3.2, within(1e-3));
    }

    /** The paraboloid RP22, as OpenTURNS gives it, and its mirror image in which the origin fails. */
    @ParameterizedTest
    @CsvSource({"breitung, 4.39090e-3", "hohenbichler, 4.25569e-3", "tvedt, 4.19512e-3"})
    void theSecondOrderFormulas(String formula, double pf) {
        String g = "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2";
        assertThat(Problem.standard(2, g)
                        .solve("method: sorm, formula: " + formula)
                        .g("pf"))
                .isCloseTo(pf, within(1e-8));
        assertThat(Problem.standard(2, "-(" + g + ")")
                        .solve("method: sorm, formula: " + formula)
                        .g("pf"))
                .isCloseTo(1 - pf, within(1e-8));
    }

    @Test
    void fosmSaysWhenItsProbabilityHasNoBasis() {
        Problem.Answer answer = R_MINUS_S.with("R.dist", "lognormal").solve("method: fosm");
        assertThat(answer.g("beta")).isCloseTo(3.2, within(1e-12));
        assertThat(answer.warnings()).contains("holds only for a linear margin of normal variables");
    }

    @Test
    void aScatterOfZeroIsAConstantAtTheMean() {
        Problem fixedLoad = R_MINUS_S.with("S", "{dist: normal, mean: 120, sd: 0, nominal: 100}");
        assertThat(fixedLoad.solve("method: form").g("beta")).isCloseTo(4, within(1e-9));
        Problem.Answer certain = fixedLoad.with("R.sd", "0").solve("");
        assertThat(certain.g("pf")).isZero();
        assertThat(certain.warnings()).contains("scatter of zero", "never fails");
    }
}
