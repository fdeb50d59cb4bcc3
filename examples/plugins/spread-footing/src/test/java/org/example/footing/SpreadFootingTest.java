package org.example.footing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.dodai.api.Language;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.testkit.PlainEngine;
import org.dodai.testkit.StructureContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from a separate Python calculation of the same published formulas, with SciPy's SLSQP for β. */
class SpreadFootingTest {
    private final Engine engine = PlainEngine.with(new SpreadFooting());
    private final Case starter = Case.of("footing", engine.catalog().starterCase("spread-footing", Language.ENGLISH));

    @Test
    void keepsTheContract() {
        StructureContract.of(new SpreadFooting()).verify();
    }

    /** The rows: sand; a moment against H; a base wider than long; undrained clay; a load more inclined than φ. */
    @ParameterizedTest
    @CsvSource({
        "2.4 3 1.2 1500 200 60 1.2 18 35 0, 1273.089018, 5.092356, 3.235184, 2",
        "2 2 1 600 50 -140 1 19 25 12, 650.250561, 3.684753, 3.592564, 2.222222",
        "4 1.5 0.8 900 120 140 0.5 17 30 5, 552.215419, 3.272388, 2.729777, 3",
        "3 6 1.5 1400 100 500 2 18 0 60, 323.952186, 2.776733, 0, 1",
        "2 3 1 500 300 250 0 18 28 0, 134.212486, 0.805275, 0.563055, 0.666667"
    })
    void agreesWithAnIndependentCalculation(
            String numbers, double pressure, double bearing, double sliding, double eccentricity) {
        String structure = """
                {type: spread-footing, width: %s, length: %s, depth: %s, vertical: %s, horizontal: %s, moment: %s,
                 load_height: %s, unit_weight: %s, friction_angle: %s, cohesion: %s}""".formatted((Object[]) numbers.split(" "));
        Fields data = engine.run(starter.with("structure", structure).with("analyses", "{check: {}}"))
                .data();
        assertEquals(pressure, data.number("results", "check", "values", "ultimate_pressure"), 1e-6);
        assertEquals(bearing, factor(data, "bearing_capacity"), 1e-6);
        assertEquals(sliding, factor(data, "sliding"), 1e-6);
        assertEquals(eccentricity, factor(data, "eccentricity"), 1e-6);
    }

    @Test
    void soDoesItsReliability() {
        Fields data =
                engine.run(starter.with("analyses.reliability.method", "form")).data();
        assertEquals(3.7875, data.number("results", "reliability", "limit_states", "bearing_capacity", "beta"), 1e-4);
        assertEquals(3.5903, data.number("results", "reliability", "limit_states", "sliding", "beta"), 1e-4);
    }

    @Test
    void aResultantOutsideTheBaseFindsNoCapacity() {
        Report report = engine.run(starter.with("moment", "2000").with("analyses", "{check: {}}"));
        assertEquals(0, factor(report.data(), "bearing_capacity"));
        assertFalse(report.verdict().orElseThrow());
    }

    private static double factor(Fields data, String check) {
        return data.number("results", "check", "checks", check, "factor");
    }
}
