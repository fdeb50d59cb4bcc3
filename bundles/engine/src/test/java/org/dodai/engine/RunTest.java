package org.dodai.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.AnalysisException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Report;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    private final Engine engine = Embankment.engine();

    @Test
    void layersAndKernelsGiveChecksListsAndFilledInInputs() {
        Report report = engine.run(Embankment.sample());
        Value check = report.data().at("results", "check").orElseThrow();
        assertThat(check.number("checks", "static.bearing", "factor")).isEqualTo(150.0 / 96);
        assertThat(check.at("values", "static.load")).contains(Value.numbers(36, 60));
        assertThat(check.number("values", "static.heaviest")).isEqualTo(60);
        assertThat(report.verdict()).contains(true);
        assertThat(report.data().number("provenance", "inputs", "structure", "layers", "1", "unit_weight"))
                .isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {dist: flat, mean: 200, cov: 0.1}; 200
            {dist: flat, mean: 200, sd: 20, nominal: 170}; 170
            {dist: flat, mean: 220, sd: 20, bias: 1.1}; 200
            {dist: flat, nominal: 180, bias: 1.1, cov: 0.1}; 180
            {dist: flat, mean: 200, sd: 11.547005383792516, fractile: 0.05}; 182
            {dist: flat, mean: 200, sd: 11.547005383792516, periods: 3}; 210
            {dist: flat, mean: 200, sd: 11.547005383792516, min: 210}; 215
            {dist: flat, mean: 200, sd: 0}; 200
            """)
    void checksUseTheNominalValueOfADistribution(String distribution, double nominal) {
        // Flat from 180 to 220: the 5% value is 182, the mean of the largest of three is 210, and above 210 the mean is
        // 215.
        assertThat(capacity(Embankment.sample().with("strength", distribution))).isCloseTo(nominal, within(1e-9));
    }

    @Test
    void impossibleValuesOfADistributionAreWarnedOf() {
        Report report = engine.run(Embankment.sample().with("layers.0.unit_weight", "{dist: flat, mean: 18, cov: 1}"));
        assertThat(report.warnings()).singleElement().asString().contains("layers.0.unit_weight", "impossible", "0.21");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
 {dist: flat, mean: 100, sd: 1, nominal: 150}; outside its distribution
 {dist: flat, mean: 150, sd: 10, min: 150}; before the cut
 """)
    void aNominalValueAtOddsWithItsDistributionIsWarnedOf(String distribution, String message) {
        assertThat(engine.run(Embankment.sample().with("strength", distribution))
                        .warnings())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aFactorJustShortIsNotShownAsEnough() {
        Report report = engine.run(Embankment.sample().with("strength", "143.99"));
        assertThat(((Table) report.summary().get(0)).rows().get(0))
                .contains(new Cell.Figure(143.99 / 96, "1.4999"), new Cell.Verdict(false));
    }

    @Test
    void aSweepRunsEveryPointOfItsGrid() {
        Report report = engine.run(Embankment.sample()
                .with(
                        "analyses.sweep.over",
                        "{strength: {from: 96, to: 192, points: 3}, layers.1.thickness: [3, 0.6]}"));
        Value points = report.data().at("results", "sweep", "points").orElseThrow();
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> points.number("" + i, "result", "checks", "static.bearing", "factor")))
                .containsExactly(1.0, 2.0, 1.5, 3.0, 2.0, 4.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {over: {strength: [100, -1]}}; At strength = -1
            {over: {strenght: [100]}}; Did you mean strength
            {over: {strength: {from: 1}}}; either a list of values, or from and to
            {analysis: sweep, over: {strength: [100]}}; asks for itself
            """)
    void aSweepIsValidatedBeforeItRuns(String options, String message) {
        assertThat(Embankment.errors(Embankment.sample().with("analyses.sweep", options)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void sweepsWithinEachOtherAreCountedTogether() {
        String grid = "{from: 1, to: 2, points: 200}";
        Case nested = Embankment.sample()
                .with("analyses.inner", "{type: sweep, over: {strength: " + grid + "}}")
                .with("analyses.sweep", "{analysis: inner, over: {layers.1.thickness: " + grid + "}}");
        assertThat(Embankment.errors(nested)).singleElement().asString().contains("25000 points in all");
    }

    @Test
    void theStarterCaseRunsInBothLanguages() {
        for (Language language : Language.values()) {
            assertThat(capacity(Case.of("new", engine.catalog().starterCase("embankment", language))))
                    .isEqualTo(150);
        }
    }

    @Test
    void anAnalysisOfDataNeedsNoStructureAndItsFaultIsNamed() {
        Analysis faulty = new Analysis() {
            @Override
            public String id() {
                return "faulty";
            }

            @Override
            public Text title() {
                return Text.EMPTY;
            }

            @Override
            public List<Input<?>> inputs() {
                return List.of();
            }

            @Override
            public boolean needsStructure() {
                return false;
            }

            @Override
            public Task prepare(Study study, Values options) {
                return execution -> {
                    throw new ArithmeticException("singular");
                };
            }
        };
        assertThatThrownBy(() -> Engine.of(List.of(faulty)).run(Case.of("case", "{dodai: 1, analyses: {faulty: {}}}")))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContainingAll("faulty", "singular");
    }

    @Test
    void aListenerCanCancel() {
        assertThatThrownBy(() ->
                        engine.run(Embankment.sample(), RunOptions.defaults().withListener((analysis, done) -> false)))
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining("cancelled");
    }

    @Test
    void aNameInstalledTwiceIsRefused() {
        assertThatThrownBy(() ->
                        Engine.of(List.of(new Embankment(), new Embankment())).run(Embankment.sample()))
                .hasMessageContaining("installed more than once");
    }

    private double capacity(Case input) {
        return engine.run(input).data().number("results", "check", "checks", "static.bearing", "capacity");
    }
}
