package org.dodai.reinforcedwall.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dodai.reinforcedwall.internal.Walls.check;
import static org.dodai.reinforcedwall.internal.Walls.factor;
import static org.dodai.reinforcedwall.internal.Walls.near;
import static org.dodai.reinforcedwall.internal.Walls.value;
import static org.dodai.reinforcedwall.internal.Walls.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.junit.jupiter.api.Test;

/** The printed figures of Berg, Christopher and Samtani (2009), FHWA-NHI-10-025, appendix E, converted to SI. */
class FhwaExamplesTest {
    private static final Value E4 =
            check(Walls.example("reinforced-wall-fhwa.yaml").with("scope", "[internal, external]"));

    private static final Value E1 = check(Case.of("E1", """
            dodai: 1
            structure:
              type: reinforced-wall
              code: fhwa-gec11-2009
              load_model: simplified
              height: 6.096
              reinforcement_length: 5.4864
              surcharge: 11.9701
              fill: {unit_weight: 19.6359, friction_angle: 34}
              backfill: {unit_weight: 19.6359, friction_angle: 30, slope: 26.565051, slope_height: 2.7432}
              foundation: {friction: 0.57735, ultimate_pressure: 773.4}
              facing: block
              reinforcement:
                kind: geogrid
                strength: 87.563
                reduction_factors: {creep: 1.85, durability: 1.15, installation: 1.3}
                pullout_factor: 0.45
                layers:
                  - {depth: 0.2032, connection_strength: 7.779, strength: 43.782}
                  - {depth: 0.8128, connection_strength: 10.697, strength: 43.782}
                  - {depth: 1.4224, connection_strength: 13.616, strength: 43.782}
                  - {depth: 2.032, connection_strength: 16.535, strength: 43.782}
                  - {depth: 2.6416, connection_strength: 19.454}
                  - {depth: 3.2512, connection_strength: 22.372}
                  - {depth: 3.8608, connection_strength: 25.291}
                  - {depth: 4.4704, connection_strength: 28.21}
                  - {depth: 5.08, connection_strength: 31.377}
                  - {depth: 5.6896, connection_strength: 35.755}
                  - {depth: 5.8928, connection_strength: 37.214}
            """));

    @Test
    void e4External() {
        near(value(E4, "static.block_weight"), 841.92, 0.5);
        near(value(E4, "static.soil_thrust"), 199.64, 0.5);
        near(value(E4, "static.traffic_thrust"), 31.085, 0.5);
        near(demand(E4, "static.sliding"), 354.05, 0.5);
        near(E4.number("checks", "static.sliding", "capacity"), 486.12, 0.5);
        near(demand(E4, "static.eccentricity"), 1.1796, 1);
        near(value(E4, "static.bearing_design_eccentricity"), 0.79248, 1);
        near(factor(E4, "static.bearing_capacity"), 1.57, 1);
        near(demand(E4, "static.bearing"), 223.12, 1);
    }

    @Test
    void e4Layers() {
        each(
                sides(E4, "static.rupture", "demand", 10),
                1,
                18.24,
                24.4,
                31.52,
                37.27,
                41.62,
                44.45,
                45.85,
                46.79,
                49.91,
                55.6);
        each(
                values(E4, "static.pullout_factor"),
                0.5,
                1.188,
                1.11,
                1.033,
                0.955,
                0.438,
                0.399,
                0.36,
                0.214,
                0.208,
                0.208);
        each(
                values(E4, "static.anchored_length"),
                0.5,
                3.142,
                3.142,
                3.142,
                3.142,
                3.142,
                3.426,
                3.883,
                4.34,
                4.798,
                5.255);
        // The manual prints pullout per metre of mat, and rupture per wire.
        double[] wires = {4, 3, 4, 4, 4, 4, 4, 4, 4, 4};
        double[] pullout = sides(E4, "static.pullout", "capacity", 10);
        double[] rupture = sides(E4, "static.rupture", "capacity", 10);
        each(
                IntStream.range(0, 10)
                        .mapToDouble(i -> pullout[i] * 10 / (wires[i] - 1))
                        .toArray(),
                1,
                75.3,
                164.2,
                240.4,
                302.8,
                176.0,
                211.6,
                254.1,
                193.7,
                235.3,
                286.9);
        each(
                IntStream.range(0, 10)
                        .mapToDouble(i -> rupture[i] * 1.524 / wires[i])
                        .toArray(),
                1,
                15.03,
                15.03,
                15.03,
                15.03,
                21.53,
                21.53,
                21.53,
                21.53,
                21.53,
                21.53);
        assertThat(E4.at("ok")).contains(new Value.Flag(true));
    }

    @Test
    void e4TopLayerDependsOnWhereTheStressIsTaken() {
        // 1.35 (2.5 − 1.3 × 0.57 / 6.096) tan²28° (19.6359 × 0.57 + 11.9701) × 0.951
        near(
                demand(
                        check(Walls.example("reinforced-wall-fhwa.yaml")
                                .with("scope", "[internal]")
                                .with("layer_stress", "layer")),
                        "static.rupture_1"),
                20.00,
                0.1);
    }

    @Test
    void e7External() {
        near(value(E4, "earthquake.height_factor"), 1.0245, 0.2);
        near(value(E4, "earthquake.earth_pressure_coefficient"), 0.4785, 0.5);
        near(value(E4, "earthquake.soil_thrust"), 286.77, 0.5);
        near(value(E4, "earthquake.inertia"), 88.877, 0.5);
        near(demand(E4, "earthquake.sliding"), 359.59, 0.5);
        near(factor(E4, "earthquake.sliding"), 1.58, 1);
        near(demand(E4, "earthquake.eccentricity"), 1.146, 1);
        near(value(E4, "earthquake.allowed_eccentricity"), 6.60 * 0.3048, 0.1);
        near(773.4 / factor(E4, "earthquake.bearing_capacity"), 349.05, 1);
    }

    @Test
    void e7Layers() {
        near(value(E4, "earthquake.active_zone_weight"), 269.84, 0.5);
        near(value(E4, "earthquake.dynamic_tension"), 5.6916, 0.5);
        each(
                sides(E4, "earthquake.rupture", "demand", 10),
                1,
                23.93,
                30.09,
                37.21,
                42.96,
                47.31,
                50.14,
                51.55,
                52.48,
                55.6,
                61.29);
        each(
                sides(E4, "earthquake.rupture", "factor", 10),
                1.5,
                2.14,
                1.28,
                1.38,
                1.19,
                1.56,
                1.47,
                1.43,
                1.4,
                1.32,
                1.2);
        // The manual gives each mat the width of its panel. These are its ratios times the real share, 0.3 or 0.2.
        each(
                sides(E4, "earthquake.pullout", "factor", 10),
                1,
                3.36 * 0.3,
                5.82 * 0.2,
                6.89 * 0.3,
                7.52 * 0.3,
                3.97 * 0.3,
                4.50 * 0.3,
                5.26 * 0.3,
                3.94 * 0.3,
                4.51 * 0.3,
                4.99 * 0.3);
    }

    @Test
    void e1External() {
        near(value(E1, "static.equivalent_slope"), 12.7, 0.4);
        near(value(E1, "static.soil_thrust"), 276.12, 0.5);
        near(value(E1, "static.traffic_thrust"), 38.09, 0.5);
        near(demand(E1, "static.sliding"), 469.19, 0.5);
        near(E1.number("checks", "static.sliding", "capacity"), 525.38, 0.5);
        near(demand(E1, "static.eccentricity"), 1.1582, 1);
        near(value(E1, "static.bearing_design_eccentricity"), 0.8443, 1);
        near(502.7 / factor(E1, "static.bearing_capacity"), 313.62, 1);
    }

    @Test
    void e1Layers() {
        near(value(E1, "static.slope_surcharge_height"), 1.0698, 0.5);
        each(
                sides(E1, "static.rupture", "demand", 11),
                2,
                5.049,
                8.61,
                11.4,
                14.19,
                16.97,
                19.76,
                22.55,
                25.34,
                28.12,
                19.94,
                15.92);
        each(
                sides(E1, "static.rupture", "factor", 11),
                2,
                2.82,
                1.65,
                1.25,
                1.0,
                1.68,
                1.44,
                1.26,
                1.12,
                1.01,
                1.43,
                1.79);
        each(
                values(E1, "static.anchored_length"),
                0.5,
                2.353,
                2.676,
                2.999,
                3.325,
                3.648,
                3.975,
                4.298,
                4.621,
                4.947,
                5.27,
                5.377);
        each(
                Arrays.stream(values(E1, "static.overburden"))
                        .map(stress -> stress / 19.6359)
                        .toArray(),
                0.5,
                2.359,
                2.886,
                3.417,
                3.944,
                4.474,
                5.002,
                5.529,
                6.059,
                6.587,
                7.117,
                7.291);
        each(
                sides(E1, "static.pullout", "factor", 11),
                2,
                14.0,
                11.4,
                11.4,
                11.8,
                12.2,
                12.8,
                13.4,
                14.1,
                14.7,
                23.9,
                31.1);
        // The manual prints 1.05 for layer 4, where it does not cap the connection by the rupture strength.
        each(sides(E1, "static.connection", "factor", 9), 1, 1.39, 1.12, 1.08, 1.0, 1.03, 1.02, 1.01, 1.0, 1.0);
        near(factor(E1, "static.connection_10"), 1.43, 2);
        near(factor(E1, "static.connection_11"), 1.79, 2);
    }

    private static double demand(Value check, String name) {
        return check.number("checks", name, "demand");
    }

    private static double[] sides(Value check, String mode, String key, int layers) {
        return IntStream.rangeClosed(1, layers)
                .mapToDouble(i -> check.number("checks", mode + "_" + i, key))
                .toArray();
    }

    private static void each(double[] actual, double percent, double... printed) {
        assertThat(actual).hasSameSizeAs(printed);
        IntStream.range(0, printed.length).forEach(i -> near(actual[i], printed[i], percent));
    }
}
