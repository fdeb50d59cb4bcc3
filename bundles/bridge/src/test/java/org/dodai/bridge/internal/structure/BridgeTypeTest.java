package org.dodai.bridge.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dodai.bridge.internal.structure.BridgeCases.SAND;
import static org.dodai.bridge.internal.structure.BridgeCases.run;
import static org.dodai.bridge.internal.structure.BridgeCases.value;

import java.nio.charset.StandardCharsets;
import org.dodai.api.InputException;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.model.FoundationFactors;
import org.dodai.bridge.internal.model.SpringRules;
import org.dodai.bridge.internal.pier.ModelFactors;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BridgeTypeTest {
    private static final String HIERARCHY = "level2.foundation_after_pier";

    @Test
    void theClosedFormsMatchAnIndependentScript() {
        Fields data = run(SAND);
        assertThat(value(data, "axial_spring")).isCloseTo(447_700, withinPercentage(0.05));
        assertThat(value(data, "push_limit")).isCloseTo(8485, withinPercentage(0.05));
        assertThat(value(data, "footing_weight")).isCloseTo(3800, withinPercentage(0.1));
        assertThat(value(data, "pier_coefficient")).isCloseTo(0.38457, withinPercentage(0.5));
        assertThat(value(data, "response_displacement"))
                .isCloseTo((Math.pow(1.75 / 0.38457, 2) + 1) / 2 * 0.04714, withinPercentage(1));
    }

    @Test
    void theResultNamesItsEdition() {
        assertThat(run(SAND).at("results", "check", "values", "level2.edition").toString())
                .contains("jra-2002");
    }

    @Test
    void theAxialSpringsMatchAVendorsReport() {
        // FORUM8, sample report Kui_1. Its soft top layer carries no friction, and the next has 10 N.
        Fields data = run(SAND.with("piles.length", "25").with("ground", """
                {cu_per_n: 10, layers: [{bottom: 5, soil: clay, n: 2}, {bottom: 17, soil: clay, n: 3.8},
                  {bottom: 23, soil: sand, n: 20}, {bottom: 25, soil: sand, n: 50}]}"""));
        assertThat(value(data, "axial_spring")).isCloseTo(560_774, within(1.0));
        assertThat(value(data, "push_limit")).isCloseTo(8882, within(0.5));
        assertThat(value(data, "pull_resistance")).isCloseTo(5904, within(0.5));
        assertThat(value(data, "pull_limit")).isCloseTo(4195, within(0.5));
    }

    @ParameterizedTest
    @EnumSource(SpringRules.Lateral.class)
    void theSheetAndThePlainModelAgree(SpringRules.Lateral lateral) {
        Fields data = run(
                SAND.with("piles.springs.lateral", lateral.word())
                        .with(
                                "piles.model_factors",
                                "{flexure: 1.1, shear: 0.9, lateral_stiffness: 1.39, limit_pressure: 0.8, axial_stiffness: 1.2, push_resistance: 0.7, pull_resistance: 0.3}"));
        BridgeModel model = BridgeModel.of(BridgeCases.sand()
                .withSprings(new SpringRules(lateral, 0.45, 3000))
                .withFactors(ModelFactors.NONE, new FoundationFactors(1.1, 0.9, 1.39, 0.8, 1.2, 0.7, 0.3)));
        Pushover pushover = model.pushover();
        assertThat(value(data, "pull_limit")).isCloseTo(model.axial().pullLimit(), withinPercentage(1e-9));
        assertThat(value(data, "foundation_coefficient")).isCloseTo(pushover.coefficient(), withinPercentage(1e-5));
        assertThat(value(data, "pile_shear") / value(data, "pile_shear_capacity"))
                .isCloseTo(model.pileShear(pushover).use(), withinPercentage(1e-5));
    }

    /** From a separate program with cubic beam elements and fibres of its own. In the first, the heads yield and then unload. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1714 | dang | 1.5 | 642.4 | 2 | 5.41, soil: clay, n: 9, unit_weight: 19, cu: 63 | 8.18, soil: clay, n: 2, cu: 14 | 17.8, soil: sand, n: 12, unit_weight: 19 | 18
            1.0308 | jra  | 1.2 | 956.6 | 0 | 5.13, soil: sand, n: 17, unit_weight: 19 | 8.36, soil: clay, n: 10, unit_weight: 16, cu: 70 | 18.1, soil: clay, n: 8, cu: 56 | 16
            """)
    void layeredGroundMatchesAnIndependentPushover(
            double expected,
            String lateral,
            String diameter,
            String bar,
            String water,
            String first,
            String second,
            String third,
            String weight) {
        Fields data = run(SAND.with("pier.height", "8")
                .with("pier.superstructure_weight", "4000")
                .with("pier.pier_weight", "1000")
                .with("footing.thickness", "2")
                .with("piles", """
                        {diameter: %s, length: 19.3, rows: 2, per_row: 3, bars: {count: 24, area_mm2: %s},
                         hoops: {area_mm2: 286.5, spacing: 0.15}, springs: {lateral: %s}}""".formatted(diameter, bar, lateral))
                .with("ground", """
                        {water_depth: %s, layers: [{bottom: %s}, {bottom: %s}, {bottom: %s},
                          {bottom: 40, soil: sand, n: 50, unit_weight: %s}]}""".formatted(water, first, second, third, weight)));
        assertThat(value(data, "foundation_coefficient")).isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void aBoringLogGivesWhatItsLayersTypedGive() {
        String log = "bottom,soil,depth,n\n14,sand,2,10\n,,9,22.88\n20,gravel,16,60\n";
        Fields read = run(SAND.withFile("log.csv", log.getBytes(StandardCharsets.UTF_8))
                .with("ground", "{borehole: log.csv, overrides: {2: {unit_weight: 20}}}"));
        assertThat(value(read, "foundation_coefficient"))
                .isCloseTo(value(run(SAND), "foundation_coefficient"), withinPercentage(1e-5));
    }

    @Test
    void formIsExactWhereOnlyThePiersStrengthScatters() {
        Fields data = run(SAND.with("pier.model_factors.flexure", "{dist: lognormal, mean: 1, cov: 0.2}")
                .with("analyses", "{check: {}, reliability: {method: form, checks: [" + HIERARCHY + "]}}"));
        double zeta = Math.sqrt(Math.log(1.04));
        double ratio = value(data, "foundation_coefficient") / value(data, "pier_coefficient");
        assertThat(beta(data, "reliability")).isCloseTo(Math.log(ratio) / zeta + zeta / 2, within(1e-3));
    }

    @Test
    void formAgreesWithSimulationUnderThePapersScatterOfKh() {
        Fields data = run(SAND.with("piles.bars.area_mm2", "286.5")
                .with("piles.model_factors", """
                        {lateral_stiffness: {dist: lognormal, mean: 1.39, cov: 0.849, nominal: 1},
                         flexure: {dist: lognormal, mean: 1, cov: 0.11}, limit_pressure: {dist: lognormal, mean: 1, cov: 0.3}}""")
                .with("pier.model_factors.flexure", "{dist: lognormal, mean: 1.15, cov: 0.11}")
                .with("analyses", """
                        {form: {type: reliability, method: form, checks: [level2.foundation_after_pier]},
                         simulated: {type: reliability, method: monte-carlo, samples: 2000, checks: [level2.foundation_after_pier]}}"""));
        assertThat(beta(data, "form")).isBetween(0.3, 2.0).isCloseTo(beta(data, "simulated"), within(0.15));
    }

    @Test
    void designFindsThePileSteelThatJustMeetsTheFactor() {
        Case strict = SAND.with("required.foundation", "1.9");
        Fields data = run(strict.with(
                "analyses",
                "{design: {size: piles.bars.area_mm2, range: [200, 1200], checks: [level2.foundation_after_pier]}}"));
        double area = data.number("results", "design", "value");
        assertThat(run(strict.with("piles.bars.area_mm2", String.valueOf(area)))
                        .number("results", "check", "checks", HIERARCHY, "factor"))
                .isBetween(1.9, 1.903);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            piles.springs.push_resistance | 1000 | cannot carry the dead load
            piles.concrete_strength_mpa   | 5    | no yield point
            """)
    void aFoundationWithNoYieldPointSaysSoAndFails(String key, String value, String warning) {
        Fields data = run(SAND.with("piles.per_row", "1")
                .with("footing.edge", "1.5")
                .with("piles.hoops.area_mm2", "0")
                .with(key, value));
        assertThat(data.at("warnings").toString()).contains(warning);
        assertThat(data.at("results", "check", "checks", HIERARCHY, "ok")).contains(new Value.Flag(false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            piles.length                | 10  | tests of 10 or more
            piles.length                | 13  | default tip resistance
            piles.spacing               | 2.4 | 2 diameters apart
            ground.layers.0.cu          | 50  | is not used
            ground.energy_ratio         | 80  | used as measured
            pier.section.hoops.area_mm2 | 20  | fails in shear
            """)
    void warnsOutsideItsRange(String key, String value, String warning) {
        assertThat(run(SAND.with(key, value)).at("warnings").toString()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            piles.length         | 21   | known only to 20 m
            piles.length         | 5    | longer than 4.84
            piles.length         | -5   | at least 2
            piles.diameter       | 1200 | at most 5
            piles.rows           | 0    | rows
            piles.head_depth     | 30   | known only to 20 m
            piles.spacing        | 1    | overlap
            piles.bars.cover     | 0.6  | no core
            piles.bars.area_mm2  | 12161| do not fit
            footing.edge         | 0.5  | stick out
            piles.rows           | 1    | long, less than the pier
            piles.per_row        | 1    | wide, less than the pier
            ground.layers.0.soil | rock | sand and clay only
            ground.layers.0.soil | clay | needs the strength
            ground.layers.0      | {bottom: 14, soil: sand} | no test and no N
            piles.springs        | {lateral: jra, group_factor: 0.5} | its own factors
            piles.springs        | {push_resistance: 5000, tip_resistance: 2000} | not both
            piles.springs.cell_length | 0 | at least 0.05
            """)
    void refusesWhatCannotBeBuilt(String key, String value, String message) {
        assertThatThrownBy(() -> run(SAND.with(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static double beta(Fields data, String analysis) {
        return data.number("results", analysis, "limit_states", HIERARCHY, "beta");
    }
}
