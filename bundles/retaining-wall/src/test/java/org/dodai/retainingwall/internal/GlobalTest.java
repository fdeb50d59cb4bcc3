package org.dodai.retainingwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.soil.internal.slope.Slope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalTest {
    private static final String SOILS = """
            backfill: {unit_weight: 19, friction_angle: 30}
            foundation: {friction: 0.5, allowable_pressure: 300, unit_weight: 17, friction_angle: 0, cohesion: 40}
            """;
    private static final Case BLOCK = Walls.of("""
            type: polygon-wall
            vertices: [[0, 0], [3, 0], [3, 5], [0, 5]]
            global: {circle: {x: 0, y: 5, radius: 8}}
            """ + SOILS).with("backfill.friction_angle", "0.000001");

    /** With φ = 0 moments about the centre need no slices: the arc in the clay against the block, the fill and the surcharge. */
    @ParameterizedTest
    @ValueSource(strings = {"bishop", "fellenius"})
    void aBlockOnClayByMoments(String method) {
        double resisting = 40 * 8 * 8 * 2 * Math.acos(5.0 / 8);
        double fill = 19 * ((64 - 9) * 5 - 125 / 3.0) / 2;
        double driving = 23 * 15 * 1.5 + fill + 10 * 5 * 5.5;
        assertThat(Walls.factor(
                        Walls.check(BLOCK.with("global.method", method).with("global.slices", "400")), "static.global"))
                .isCloseTo(resisting / driving, withinPercentage(0.01));
    }

    /** The same section typed as a slope, with the concrete as a soil too strong to cut. */
    @Test
    void aCantileverWallIsItsSectionAsASlope() {
        Case wall = Walls.of("""
                type: cantilever-wall
                height: 6
                base_width: 4
                slab_thickness: 0.6
                toe_width: 1
                top_width: 0.5
                backfill: {unit_weight: 19, friction_angle: 32, surface: [[4, 2]]}
                strip_loads: [{pressure: 20, from: 5, to: 9}]
                embedment: 1
                front_soil: {unit_weight: 18, friction_angle: 28}
                water: {back: 3, front: 1.5}
                foundation: {friction: 0.5, allowable_pressure: 300, unit_weight: 18, friction_angle: 30, cohesion: 5}
                global: {floor_depth: 10, strata: [{top: 3, unit_weight: 16, cohesion: 45, friction_angle: 0}], front_surface: [[3, 0], [7, 2]]}
                situations: {quake: {kh: 0.1}}
                """);
        Case slope = Case.of("slope", """
                dodai: 1
                structure:
                  type: slope
                  floor: -10
                  layers:
                    - {top: [[-71, -1], [-7, -1], [-3, 1], [1.2, 1], [1.2, 0], [69.5, 0]], unit_weight: 18, saturated_unit_weight: 18.8, friction_angle: 28}
                    - {top: [[-71, 0], [69.5, 0]], unit_weight: 18, saturated_unit_weight: 18.8, friction_angle: 30, cohesion: 5}
                    - {top: [[-71, -3], [69.5, -3]], unit_weight: 16, friction_angle: 0, cohesion: 45}
                  zones:
                    - {outline: [[1.5, 0], [1.5, 6], [5.5, 8], [69.5, 8], [69.5, 0]], unit_weight: 19, saturated_unit_weight: 19.8, friction_angle: 32}
                    - {outline: [[0, 0], [4, 0], [4, 0.6], [1.5, 0.6], [1.5, 6], [1, 6], [1, 0.6], [0, 0.6]], unit_weight: 24.5, cohesion: 1e5, friction_angle: 0}
                  water_table: [[-71, 1.5], [1.001, 1.5], [1.001, 3], [69.5, 3]]
                  water_unit_weight: 9.8
                  loads: [{from: 6.5, to: 10.5, pressure: 20}]
                  search: {exit: [-71, -0.01], entry: [4, 69.5]}
                  situations: {quake: {kh: 0.1}}
                """);
        double expected = Engine.of(List.of(new Slope()))
                .run(slope)
                .data()
                .number("results", "check", "checks", "quake.global", "factor");
        assertThat(Walls.factor(Walls.check(wall), "quake.global")).isCloseTo(expected, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gravity-c1-5m", "leaning-c1-8m", "inverted-t-c3-5m"})
    void theCriticalCirclePassesUnderTheWholeWall(String name) {
        Value check = Walls.check(Walls.standard(name)
                .with("foundation.unit_weight", "19")
                .with("foundation.friction_angle", "30")
                .with("embedment", "0.5")
                .with("global", "{}"));
        double radius = check.number("values", "static.global_radius");
        double x = check.number("values", "static.global_centre_x");
        double y = check.number("values", "static.global_centre_y");
        assertThat(Math.hypot(x, y)).isLessThanOrEqualTo(radius + 1e-6);
        assertThat(check.number("values", "static.global_exit_x")).isLessThanOrEqualTo(0);
        assertThat(Walls.factor(check, "level2.global")).isLessThan(Walls.factor(check, "static.global"));
        assertThat(check.number("checks", "static.global", "required")).isEqualTo(1.2);
    }

    @Test
    void aCircleThroughTheConcreteFails() {
        Report report = Walls.ENGINE.run(BLOCK.with("global.circle.radius", "5.5"));
        assertThat(report.data().at("results", "check", "checks", "static.global", "ok"))
                .contains(new Value.Flag(false));
        assertThat(report.warnings().toString()).contains("cut no concrete");
    }

    @Test
    void needsTheSoilUnderTheBase() {
        assertThatThrownBy(() -> Walls.check(Walls.LEANING.with("global", "{}")))
                .hasMessageContaining("friction_angle and unit_weight");
        assertThatThrownBy(() -> Walls.check(Walls.LEANING.with("situations.static.required.global", "1.3")))
                .hasMessageContaining("needs the key global");
    }
}
