package org.dodai.retainingwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dodai.retainingwall.internal.Walls.check;
import static org.dodai.retainingwall.internal.Walls.factor;

import java.util.Map;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedWallsTest {
    /** The small wall of a published calculation to the Japan Road Association's guideline of 2012. */
    private static final Case SMALL = Walls.of("""
            type: polygon-wall
            vertices: [[0, 0], [0.655, 0], [0.4, 0.85], [0, 0.85]]
            backfill: {unit_weight: 19, friction_angle: 30, submerged_unit_weight: 9.2}
            surcharge: 0
            foundation: {friction: 0.6, allowable_pressure: 100}
            """);

    /**
     * Sasaki, Enomoto and Nakajima, Table 2.6, static columns, to the 0.5% of its rounding. The 8 m inverted T in C1 has a
     * misprint, 49.484, for 1.306. The 5 m leaning wall does not follow from its printed dimensions, by up to 2.6%.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            leaning-c1-3m, 1.356, 2.114, 6.765, 0.5
            leaning-c1-5m, 1.687, 1.786, 4.284, 2.6
            leaning-c1-8m, 3.056, 1.554, 2.685, 0.5
            inverted-t-c3-3m, 2.66, 1.952, 3.357, 0.5
            inverted-t-c3-5m, 1.61, 1.674, 2.005, 0.5
            inverted-t-c3-8m, 1.767, 1.642, 1.378, 0.5
            inverted-t-c1-3m, 3.067, 2.205, 3.357, 0.5
            inverted-t-c1-5m, 2.142, 2.056, 2.047, 0.5
            inverted-t-c1-8m, 1.306, 1.597, 1.292, 0.5
            """)
    void theStandardLeaningAndCantileverWalls(
            String name, double eccentricity, double sliding, double bearing, double percent) {
        Value check = check(Walls.standard(name));
        assertThat(factor(check, "static.eccentricity")).isCloseTo(eccentricity, withinPercentage(percent));
        assertThat(factor(check, "static.sliding")).isCloseTo(sliding, withinPercentage(percent));
        // The paper's 2V/3d takes d from the toe even where the resultant is nearer to the heel.
        double pressure = 2
                * check.number("values", "static.vertical_force")
                / (3 * check.number("values", "static.resultant_x"));
        assertThat(300 / pressure).isCloseTo(bearing, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.85; ; {}; 3.036; 61.594; 12.127; 2.434; 0.070; 2.989; 30.459
            0.85; 0; {}; 6.795; ; 14.373; 5.448; 0.081; 1.583; 38.214
            0.85; 0; {kh: 0.16, seismic_rule: standard-drawings}; 3.036; 61.594; 12.127; 4.084; 0.124; 1.782; 39.650
            0.85; 0; {kh: 0.16}; 3.937; 51.938; 12.382; 5.000; 0.137; 1.486; 43.338
            0.58; ; {}; 1.413; ; 11.157; 1.133; 0.053; 5.907; 25.368
            0.58; 0.081; {}; 3.568; 58.875; 12.445; 2.861; 0.047; 2.610; 27.152
            """)
    void theSmallWallByTrialWedge(
            String fill,
            @Nullable Double loadFrom,
            String situation,
            double thrust,
            @Nullable Double slip,
            double vertical,
            double horizontal,
            double eccentricity,
            double sliding,
            double pressure) {
        Case wall = SMALL.with("backfill.height", fill)
                .with("situations.s", situation)
                .with("situations.s.earth_pressure", "trial-wedge");
        Value check = check(loadFrom == null ? wall : loaded(wall, loadFrom));
        assertThat(check.number("values", "s.thrust")).isCloseTo(thrust, within(0.001));
        if (slip != null) {
            assertThat(check.number("values", "s.slip_angle")).isCloseTo(slip, within(0.1));
        }
        assertThat(check.number("values", "s.vertical_force")).isCloseTo(vertical, within(0.001));
        assertThat(check.number("values", "s.horizontal_force")).isCloseTo(horizontal, within(0.001));
        assertThat(check.number("values", "s.eccentricity")).isCloseTo(eccentricity, within(0.001));
        assertThat(factor(check, "s.sliding")).isCloseTo(sliding, within(0.001));
        assertThat(check.number("values", "s.base_pressure")).isCloseTo(pressure, within(0.001));
    }

    @Test
    void theSmallWallInWater() {
        Case wet = SMALL.with("backfill.height", "0.58")
                .with("water", "{back: 0.38, front: 0.85, weight_on_faces: false}");
        Value check = check(wet);
        assertThat(check.number("values", "static.thrust")).isCloseTo(1.1, within(0.001));
        assertThat(check.number("values", "static.vertical_force")).isCloseTo(7.023, within(0.001));
        assertThat(check.number("values", "static.horizontal_force")).isCloseTo(-1.95, within(0.001));
        assertThat(check.number("values", "static.eccentricity")).isCloseTo(-0.48 / 7.023, within(0.001));
        assertThat(check.number("values", "static.base_pressure")).isCloseTo(17.439, within(0.002));
        assertThat(factor(check, "static.sliding")).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Walls.ENGINE.run(wet).warnings().toString()).contains("points into the backfill");

        // The source's loaded case keeps the uplift of the water in front but leaves out its thrust.
        Value loaded = check(loaded(wet, 0.081));
        double front = loaded.number("values", "static.water_thrust_front");
        double vertical = loaded.number("values", "static.vertical_force");
        assertThat(vertical).isCloseTo(8.311, within(0.001));
        assertThat(loaded.number("values", "static.horizontal_force") + front).isCloseTo(3.319, within(0.001));
        assertThat(loaded.number("values", "static.eccentricity") * vertical + front * 0.85 / 3)
                .isCloseTo(0.510, within(0.001));
    }

    /** Das, Principles of Foundation Engineering, 7th edition, Example 8.1, which rounds its intermediate values. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: cantilever-wall\nheight: 6.7\nbase_width: 4\nslab_thickness: 0.7\ntoe_width: 0.7\ntop_width: 0.5\nfront_batter: 0.033333333\n",
                "type: polygon-wall\nvertices: [[0, 0], [4, 0], [4, 0.7], [1.4, 0.7], [1.4, 6.7], [0.9, 6.7], [0.7, 0.7], [0, 0.7]]\n"
            })
    void aCantileverWallUnderASlope(String shape) {
        Value check = check(Walls.of(shape + """
                concrete_unit_weight: 23.58
                backfill: {unit_weight: 18, friction_angle: 30, slope: 10}
                surcharge: 0
                embedment: 1.5
                passive_share: 1
                front_soil: {unit_weight: 19, friction_angle: 20, cohesion: 40}
                foundation: {friction: 0.237004, adhesion: 26.6667, adhesion_on_full_width: true, allowable_pressure: 300,
                  unit_weight: 19, friction_angle: 20, cohesion: 40, bearing_method: general}
                """));
        Map.of(
                        "thrust_face_height",
                        7.158,
                        "thrust",
                        161.4,
                        "vertical_force",
                        470.45,
                        "resisting_moment",
                        1129.0,
                        "overturning_moment",
                        379.25,
                        "passive_thrust",
                        215.0,
                        "eccentricity",
                        0.406,
                        "base_pressure",
                        189.2,
                        "ultimate_pressure",
                        574.07)
                .forEach((name, printed) -> assertThat(check.number("values", "static." + name))
                        .as(name)
                        .isCloseTo(printed, withinPercentage(0.5)));
        assertThat(factor(check, "static.overturning")).isCloseTo(2.98, within(0.005));
        assertThat(factor(check, "static.sliding")).isCloseTo(2.73, within(0.005));
    }

    private static Case loaded(Case wall, double from) {
        return wall.with("strip_loads", "[{pressure: 10, from: " + from + ", to: " + (from + 3) + ", traffic: true}]");
    }
}
