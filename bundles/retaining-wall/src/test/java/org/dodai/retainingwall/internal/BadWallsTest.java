package org.dodai.retainingwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dodai.api.InputException;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadWallsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            base_width; 1.2; too narrow for the toe and the stem
            slab_thickness; 6; leaves no stem
            backfill.height; 6.5; off the highest face
            backfill.height; 0.5; off the highest face
            backfill.slope; 10; not both
            backfill.surface; [[2, 1], [1, 2]]; away from the wall
            backfill.surface; [[2, 1, 3]]; has 3 numbers
            backfill.surface; [[2, -5.5], [3, 0]]; runs into the wall
            backfill.surface; [[2, x]]; surface
            backfill.submerged_unit_weight; 21; below the unit weight
            backfill.residual_friction_angle; 33; above the peak
            strip_loads; [{pressure: 5, from: 3, to: 2}]; beyond from
            water.back; 7; above the crest
            embedment; 6; buries the wall
            foundation.bearing_depth; 2; more than the embedment
            foundation.bearing_method; general; goes with bearing_method
            members.toe.cover_mm; 700; outside the member
            toe_width; 0; no such member
            situations.quake.earth_pressure; closed-form; cannot allow for backfill.cohesion, backfill.surface, strip_loads, water
            situations.quake.earth_pressure; modified-mononobe-okabe; cannot allow for
            situations.static.seismic_rule; standard-drawings; needs kh
            """)
    void whatDoesNotGoTogetherIsRefusedByName(String path, String value, String message) {
        refused(CombinedFeaturesTest.EVERYTHING.with(path, value), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            toe_width; 0.6; leave a toe of 0.71 m
            back_batter; 0.7; meets the front
            front_batter; 0.9; too narrow for the stem
            passive_share; 0.5; needs embedment
            foundation.friction_angle; 30; friction_angle and unit_weight
            foundation.adhesion_on_full_width; true; needs adhesion
            backfill.tension_crack; false; needs cohesion
            situations.static.surcharge_on_heel; false; no surcharge weighs on a heel
            situations.static.stress_increase; 1.5; needs members
            situations.static.required.bearing_capacity; 3; friction_angle and unit_weight
            situations.static.earth_pressure; modified-mononobe-okabe; needs kh
            """)
    void anOptionIsNeverIgnored(String path, String value, String message) {
        refused(Walls.LEANING.with(path, value), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [[0, 0], [2, 0]]; give 3 to
            [[0, 0], [1, 0], [2, 0]]; level edge
            [[0, 0], [2, 0], [0, 3], [2, 3]]; meet
            [[0, 0], [2, 0], [2, 0], [1, 3]]; meet
            [[0, 0], [2, 0.2], [1, 3]]; level edge
            [[0, 0], [1, 0], [1, -0.5], [1.4, -0.5], [1.4, 0], [3, 0], [1, 4]]; shear key
            [[0, 0], [2, 0], [1.5, 1], [2.6, 4], [2, 4]]; overhangs the heel
            [[0, 0], [2, 0], [1, high]]; high
            """)
    void anImpossibleSectionIsRefused(String vertices, String message) {
        refused(Walls.polygon(vertices), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            auto; steeper than φ
            trial-wedge; no greatest thrust
            """)
    void aSlopeThatSlidesByItselfFailsAndSaysSo(String method, String message) {
        Report report = Walls.ENGINE.run(
                Walls.GRAVITY.with("backfill.slope", "36").with("situations.static.earth_pressure", method));
        assertThat(report.data().number("results", "check", "values", "static.thrust"))
                .isNaN();
        assertThat(report.warnings().get(0).english()).contains(message);
    }

    private static void refused(Case input, String message) {
        assertThatThrownBy(() -> Walls.ENGINE.run(input))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
