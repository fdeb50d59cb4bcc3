package org.dodai.calibration.internal.resistance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.calibration.internal.bias.BiasAnalysis;
import org.dodai.data.internal.CsvReader;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.reliability.internal.Components;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResistanceFactorTest {
    private static final Engine ENGINE =
            Engine.of(Components.with(new ResistanceFactorAnalysis(Components.reliability())));
    private static final String HARA =
            "resistance: {dist: X, bias: 1.3, cov: 0.4}, loads: [{dist: X, factor: 1.75, bias: 0.973, cov: 0.462}]";
    private static final String MIXED =
            "resistance: {dist: lognormal, bias: 1.2, cov: 0.3}, loads: [{dist: normal, nominal: 3,"
                    + " factor: 1.25, bias: 1.05, cov: 0}, {name: live, dist: gumbel, factor: 1.75, bias: 0.9, cov: 0.25}]";

    private static Case of(String options) {
        return Case.of("case", "dodai: 1\nanalyses: {resistance-factor: {" + options + "}}");
    }

    private static Value run(String options) {
        return ENGINE.run(of(options)).data().at("results", "resistance-factor").orElseThrow();
    }

    /** The equations worked in Python. */
    @ParameterizedTest
    @CsvSource({"normal, 1.78184", "lognormal, 2.36477"})
    void everyMethodGivesHarasIndexAndBack(String family, double beta) {
        String member = HARA.replace("X", family);
        for (String method : List.of("closed-form", "form")) {
            assertThat(run("phi: 0.6, method: " + method + ", " + member).number("beta"))
                    .isCloseTo(beta, within(1e-5));
            assertThat(run("target_beta: " + beta + ", method: " + method + ", " + member)
                            .number("phi"))
                    .isCloseTo(0.6, within(1e-5));
        }
        Value forward = run("phi: 0.6, " + member);
        assertThat(beta).isBetween(forward.number("beta_interval", "0"), forward.number("beta_interval", "1"));
        Value back = run("target_beta: " + beta + ", " + member);
        assertThat(back.number("phi")).isCloseTo(0.6, withinPercentage(1));
        assertThat(back.number("efficiency")).isCloseTo(0.6 / 1.3, withinPercentage(1));
        assertThat(back.number("safety_factor")).isCloseTo(1.75 / 0.6, withinPercentage(1));
    }

    /** The set-up of NCHRP Report 507, recomputed by both closed forms, FORM and Gauss-Hermite integration. */
    @Test
    void pileResistanceFactors() throws IOException {
        Path file = Path.of(System.getProperty("dodai.root", "."), "../shared/data/reliability/calibration.json");
        assumeTrue(Files.exists(file), "the reference data is absent");
        String text = Files.readString(file);
        Matcher rows = Pattern.compile("\\[\\s*\"[^\"]+\"((?:\\s*,\\s*[0-9.]+){7})\\s*]")
                .matcher(text.substring(text.indexOf("\"pile-resistance-factors\"")));
        for (int i = 0; i < 8; i++) {
            assertThat(rows.find()).isTrue();
            double[] row = Pattern.compile(",")
                    .splitAsStream(rows.group(1))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            String member = ("target_beta: %s, resistance: {dist: lognormal, bias: %s, cov: %s}, loads: ["
                            + "{dist: lognormal, nominal: 2, factor: 1.25, bias: 1.05, cov: 0.1},"
                            + " {dist: lognormal, factor: 1.75, bias: 1.15, cov: 0.2}]")
                    .formatted(row[2], row[0], row[1]);
            assertThat(run("method: closed-form, load_cov: classical, " + member)
                            .number("phi"))
                    .isCloseTo(row[3], within(5.1e-5));
            Value weighted = run("method: closed-form, " + member);
            assertThat(weighted.number("phi")).isCloseTo(row[4], within(5.1e-5));
            assertThat(weighted.number("forms", "classical", "phi")).isCloseTo(row[3], within(5.1e-5));
            assertThat(run("method: form, " + member).number("phi")).isCloseTo(row[5], within(5.1e-5));
            Value simulated = run("method: monte-carlo, " + member);
            double width = simulated.number("phi_interval", "1") - simulated.number("phi_interval", "0");
            assertThat(width).isLessThan(0.04 * row[6]);
            assertThat(simulated.number("phi")).isCloseTo(row[6], within(width));
        }
    }

    @Test
    void mixedFamiliesAndALoadWithoutScatterMatchIntegration() {
        // SciPy's quad over the live load.
        assertThat(run("phi: 0.7, " + MIXED).number("beta")).isCloseTo(2.6851, within(0.012));
        Value form = run("phi: 0.7, method: form, " + MIXED);
        assertThat(form.number("alpha", "resistance")).isNegative();
        double capacity = form.number("design_point", "resistance") * (3 * 1.25 + 1.75) / 0.7;
        assertThat(capacity).isCloseTo(3 * 1.05 + form.number("design_point", "live"), within(1e-4));
    }

    @Test
    void aBoundedResistanceHasItsFractileAsTheFactor() {
        // R is uniform on 0.8 to 1.6 under a certain load, so φ = 0.8 + 0.8 Φ(−2).
        String member = "target_beta: 2, resistance: {dist: uniform, min: 0.8, max: 1.6, nominal: 1},"
                + " loads: [{dist: normal, factor: 1, bias: 1, cov: 0}]";
        assertThat(run("method: form, " + member).number("phi")).isCloseTo(0.8182001, within(1e-5));
        assertThat(run(member).number("phi")).isCloseTo(0.8182001, within(4e-4));
    }

    @Test
    void withNoFailureThereIsOnlyABound() {
        Report report = ENGINE.run(of("phi: 0.01, samples: 1000, " + HARA.replace("X", "lognormal")));
        assertThat(report.data().number("results", "resistance-factor", "beta")).isNaN();
        // pf is below 1 − 0.025^(1/1000) = 0.003682.
        assertThat(report.data().number("results", "resistance-factor", "beta_interval", "0"))
                .isCloseTo(2.680, within(1e-3));
        assertThat(report.data().at("warnings").orElseThrow().toString()).contains("no estimate");
    }

    @Test
    void theResistanceMayComeFromABiasAnalysis() {
        // The synthetic biases 1.0, 1.1 … 1.6 have a mean of 1.3 and an SD of 0.21602; equation 7 then gives 3.0571 at
        // φ = 0.6.
        String table = "measured,predicted\n100,100\n220,200\n120,100\n390,300\n140,100\n300,200\n160,100\n";
        String yaml = """
dodai: 1
analyses:
  bias: {data: tests.csv, measured: measured, predicted: predicted}
  resistance-factor:
    phi: 0.6
    method: closed-form
    resistance: {dist: normal, bias_from: bias}
    loads: [{dist: normal, factor: 1.5, bias: 1, cov: 0.5}]
""";
        Value found = Engine.of(Components.with(
                        new CsvReader(), new BiasAnalysis(), new ResistanceFactorAnalysis(Components.reliability())))
                .run(Case.of("case", yaml).withFile("tests.csv", table.getBytes(StandardCharsets.UTF_8)))
                .data();
        assertThat(found.number("results", "resistance-factor", "beta")).isCloseTo(3.0571, within(1e-4));
    }

    @Test
    void threadsDoNotChangeADigit() {
        Case input = of("target_beta: 2, samples: 100000, " + MIXED);
        assertThat(ENGINE.run(input, RunOptions.defaults().withThreads(1))
                        .data()
                        .at("results"))
                .isEqualTo(ENGINE.run(input, RunOptions.defaults().withThreads(3))
                        .data()
                        .at("results"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method: form                        | normal    | give either target_beta
            phi: 0.5, target_beta: 2            | normal    | give either target_beta
            target_beta: 3                      | normal    | keeps β below 2.5
            target_beta: 4, samples: 1000       | lognormal | too few for β = 4
            phi: 0.5, method: closed-form       | gumbel    | all normal or all lognormal
            phi: 0.5, method: closed-form       | normal, min: 0 | all normal or all lognormal
            phi: 0.5, method: form, samples: 500 | normal   | it goes with method: auto, monte-carlo
            phi: 0.5, load_cov: classical       | normal    | it goes with method: closed-form
            phi: 0.5                            | lognormel | Did you mean lognormal
            phi: 0.5                            | normal, nominal: -1 | must be above 0
            phi: 0.5                            | normal, bias_from: tests | cannot all be given
            """)
    void badInputIsRefused(String question, String family, String message) {
        assertThatThrownBy(() -> run(question + ", " + HARA.replace("X", family)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMeanWithoutANominalValueIsAmbiguous() {
        assertThatThrownBy(() -> run("phi: 0.5, " + HARA.replace("X", "normal").replace("bias: 1.3", "mean: 1.3")))
                .hasMessageContaining("Give bias in its place");
    }

    @Test
    void theReferencePageAndTheSchemaHaveTheKeysBesideDist() {
        assertThat(ENGINE.catalog().describe("resistance-factor").data().toString())
                .contains("resistance.bias_from", "loads.0.nominal", "With method: closed-form.");
        Value schema = ENGINE.catalog().schema(Language.ENGLISH).data();
        assertThat(schema.toString()).contains("load_cov", "Load factor γ");
    }

    @Test
    void autoWhichFormAdvisesIsMonteCarlo() {
        String options = "target_beta: 2, samples: 20000, " + MIXED;
        assertThat(ENGINE.run(of("method: auto, " + options)).data().number("results", "resistance-factor", "phi"))
                .isEqualTo(ENGINE.run(of(options)).data().number("results", "resistance-factor", "phi"));
    }
}
