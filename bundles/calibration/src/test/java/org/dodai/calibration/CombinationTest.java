package org.dodai.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;

class CombinationTest {
    static final Case TWO_LOADS = Case.of("two loads", """
            dodai: 1
            structure:
              type: formula
              variables:
                z: 1
                R: {dist: lognormal, mean: 1, sd: 0.15, fractile: 0.05}
                G: {dist: normal, mean: 1, sd: 0.1}
                Q1: {dist: gumbel, mean: 1, sd: 0.2, fractile: 0.98}
                Q2: {dist: gumbel, mean: 1, sd: 0.4, fractile: 0.98}
              checks:
                strength: {capacity: z * R, demand: 0.4 * G + 0.6 * Q1 + 0.3 * Q2}
            """);
    static final String TWO_OPTIONS = "size: z, range: [1, 10], target_beta: 4.3,"
            + " point_in_time: {Q1: {dist: gumbel, mean: 0.89, sd: 0.2}, Q2: {dist: gumbel, mean: 0.77, sd: 0.4}}";

    /** Sørensen, Notes in Structural Reliability Theory and Risk Analysis, pp. 190 and 191, as Pystra prints it. */
    @Test
    void twoLoads() {
        Value found = Designs.result(Designs.run(TWO_LOADS, "combination-factors", TWO_OPTIONS), "combination-factors");
        near(found.at("factors"), 0.0003, "R", 0.8465, "G", 1.0371, "Q1", 1.0692, "Q2", 1.1026);
        near(found.at("cases", "Q1", "design_point"), 0.0003, "R", 0.6553, "G", 1.0371, "Q1", 1.6236, "Q2", 2.0171);
        for (String method : List.of("coefficient", "matrix")) {
            near(found.at(method, "psi"), 0.0003, "Q1", 0.9318, "Q2", 0.8982);
            near(found.at(method, "value_by_leading_load"), 0.0003, "Q1", 3.0443, "Q2", 3.0477);
            near(found.at(method, "beta_by_leading_load"), 0.0003, "Q1", 4.3065, "Q2", 4.3);
        }
    }

    /** Caprani and Khan (2023), example 2. Its design points are converged to about 0.001. */
    @Test
    void threeLoads() {
        Value found = Designs.result(Designs.ENGINE.run(Designs.example("load-combination")), "combination-factors");
        near(found.at("factors"), 0.001, "R", 0.7915, "G", 1.0207, "Q1", 1.3634, "Q2", 1.1072, "Q3", 1.2269);
        near(found.at("cases", "Q1", "psi"), 0.001, "Q2", 0.7291, "Q3", 0.8627);
        near(found.at("coefficient", "psi"), 0.001, "Q1", 0.8273, "Q2", 0.7925, "Q3", 0.9463);
        near(found.at("coefficient", "beta_by_leading_load"), 0.001, "Q1", 5.0028, "Q2", 5.0708, "Q3", 5.1493);
        near(found.at("matrix", "psi"), 0.001, "Q1", 0.8352, "Q2", 0.7778, "Q3", 0.7997);
        near(found.at("matrix", "value_by_leading_load"), 0.001, "Q1", 3.5442, "Q2", 3.4616, "Q3", 3.3951);
        near(found.at("matrix", "beta_by_leading_load"), 0.001, "Q1", 4.8494, "Q2", 4.9144, "Q3", 4.9925);
    }

    @Test
    void theMatrixMethodNeedsALinearMargin() {
        Report report = Designs.run(
                TWO_LOADS.with("checks.strength.demand", "0.4 * G + 0.4 * Q1^2 + 0.3 * Q2"),
                "combination-factors",
                TWO_OPTIONS);
        assertThat(Designs.result(report, "combination-factors").at("matrix")).isEmpty();
        assertThat(report.warnings().toString()).contains("linear");
    }

    @Test
    void warnsOfAnEverydayLoadAboveItsMaximum() {
        assertThat(Designs.run(TWO_LOADS, "combination-factors", TWO_OPTIONS.replace("0.77", "1.3"))
                        .warnings()
                        .toString())
                .contains("outside 0 to 1");
    }

    private static void near(Optional<Value> found, double tolerance, Object... keysAndValues) {
        for (int i = 0; i < keysAndValues.length; i += 2) {
            String key = (String) keysAndValues[i];
            assertThat(found.orElseThrow().number(key))
                    .as(key)
                    .isCloseTo((Double) keysAndValues[i + 1], within(tolerance));
        }
    }

    @Test
    void aLoadMayBeAbsentWhileAnotherLeads() {
        Report report = Designs.run(
                TWO_LOADS,
                "combination-factors",
                TWO_OPTIONS.replace("gumbel, mean: 0.77, sd: 0.4", "normal, mean: 0, sd: 0"));
        for (String method : List.of("coefficient", "matrix")) {
            near(Designs.result(report, "combination-factors").at(method, "psi"), 1e-4, "Q2", 0.0);
        }
        // Where Q2 leads nothing has changed, so its factor is still Sørensen's.
        near(Designs.result(report, "combination-factors").at("factors"), 0.0003, "Q2", 1.1026);
        assertThat(report.warnings().toString()).doesNotContain("outside 0 to 1");
    }

    @Test
    void anEverydayBiasNeedsItsNominalValue() {
        String options = TWO_OPTIONS.replace("mean: 0.77", "bias: 0.385");
        assertThatThrownBy(() -> Designs.run(TWO_LOADS, "combination-factors", options))
                .hasMessageContaining("Give nominal beside it");
        near(
                Designs.result(
                                Designs.run(
                                        TWO_LOADS,
                                        "combination-factors",
                                        options.replace("bias:", "nominal: 2, bias:")),
                                "combination-factors")
                        .at("matrix", "psi"),
                0.0003,
                "Q2",
                0.8982);
    }
}
