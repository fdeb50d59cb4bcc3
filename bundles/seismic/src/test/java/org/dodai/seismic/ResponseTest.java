package org.dodai.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.seismic.internal.spectrum.DesignSpectrum;
import org.dodai.seismic.internal.spectrum.SyntheticMotions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseTest {
    private static final String TYPE_2 = "{motion: level2-type2, ground: I";

    /** Closed form: a sudden constant acceleration overshoots by exp(−πh / √(1 − h²)). */
    @ParameterizedTest
    @CsvSource({"0", "0.05", "0.3"})
    void aStepOvershoots(double damping) {
        Value found = Cases.result(Cases.of(
                "spectrum",
                "record: {file: f, unit: gal, dt: 0.002}, periods: [1], damping: " + damping,
                "100\n".repeat(5001)));
        assertThat(found.number("psa_gal", "0"))
                .isCloseTo(
                        100 * (1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping))),
                        withinPercentage(0.01));
    }

    /** Closed form: after a pulse of length t an undamped oscillator swings to 2 sin(πt / T), and SA equals PSA. */
    @Test
    void aPeakAfterTheRecordIsFound() {
        Value found = Cases.result(Cases.of(
                "spectrum", "record: {file: f, unit: gal, dt: 0.01}, periods: [2], damping: 0", "100\n".repeat(21)));
        assertThat(found.number("psa_gal", "0")).isCloseTo(200 * Math.sin(Math.PI / 10), withinPercentage(0.02));
        assertThat(found.number("sa_gal", "0")).isCloseTo(found.number("psa_gal", "0"), within(1e-9));
    }

    /** The plateaus of the specifications, which both branches must meet at the corners. */
    @ParameterizedTest
    @CsvSource({
        "level1, I, 0.1, 200, 1.1", "level1, II, 0.2, 250, 1.3", "level1, III, 0.34, 300, 1.5",
        "level2-type1, I, 0.16, 1400, 0.6", "level2-type1, II, 0.22, 1300, 0.9", "level2-type1, III, 0.34, 1200, 1.4",
        "level2-type2, I, 0.3, 2000, 0.7", "level2-type2, II, 0.4, 1750, 1.2", "level2-type2, III, 0.5, 1500, 1.5"
    })
    void designSpectraAreContinuous(String motion, String ground, double from, double plateau, double to) {
        Value found = Cases.result(Cases.of(
                "spectrum",
                "damping: 0.1, design: {motion: %s, ground: %s, regional_factor: 0.7}, periods: [%s, %s, %s]"
                        .formatted(motion, ground, from - 1e-9, to, to + 1e-9)));
        for (String i : List.of("0", "1", "2")) {
            assertThat(found.number("design_gal", i)).isCloseTo(0.7 * 0.8 * plateau, withinPercentage(0.15));
        }
    }

    @Test
    void syntheticMotionsFitTheirTargetAndFollowTheirSeed() {
        Value suite = Cases.result(Cases.of(
                "spectrum",
                "record: {synthetic: " + TYPE_2 + ", count: 3}}, design: " + TYPE_2
                        + "}, periods: {from: 0.1, to: 5, points: 50}"));
        for (int i = 0; i < 50; i++) {
            assertThat(suite.number("psa_gal", "" + i))
                    .isCloseTo(suite.number("design_gal", "" + i), withinPercentage(12));
        }
        Value third = Cases.result(Cases.of("spectrum", "record: {synthetic: " + TYPE_2 + ", seed: 3}}"));
        assertThat(third.number("pga_gal"))
                .isEqualTo(suite.number("records", "2", "pga_gal"))
                .isNotEqualTo(suite.number("records", "1", "pga_gal"));
        assertThat(third.at("records", "0", "name").orElseThrow().toString()).contains("synthetic");
    }

    @Test
    void aSyntheticMotionEndsAtRestAndIsMadeOnce() {
        DesignSpectrum target = new DesignSpectrum(DesignSpectrum.Level.LEVEL1, DesignSpectrum.Ground.II, 1);
        Accelerogram motion = SyntheticMotions.seeded(target, 9, 20);
        double velocity = 0;
        double displacement = 0;
        for (double acceleration : motion.toArray()) {
            velocity += acceleration * motion.dt();
            displacement += velocity * motion.dt();
        }
        assertThat(Math.abs(velocity) + Math.abs(displacement)).isLessThan(1e-9);
        assertThat(SyntheticMotions.seeded(target, 9, 20)).isSameAs(motion);
    }

    /** Newmark's closed form for a rectangular pulse: A (A − ky g) t² / (2 ky g). */
    @Test
    void aBlockUnderAPulse() {
        Value found =
                Cases.result(Cases.of("sliding-block", "ky: 0.2, record: {file: f, unit: g, dt: 0.5}", "0.5\n0.5"));
        assertThat(found.number("normal_cm")).isCloseTo(0.5 * 0.3 * 0.25 / 0.4 * 980.665, within(1e-9));
        assertThat(found.number("inverse_cm")).isZero();
    }

    @Test
    void aBlockThatFailsStaticallyHasNoDistance() {
        Case input = Cases.of("sliding-block", "ky: 0, record: {file: f, unit: g, dt: 0.5}", "0.5\n0");
        assertThat(Cases.result(input).number("normal_cm")).isNaN();
        assertThat(Cases.warnings(input)).contains("fails statically");
    }

    /** Sasaki, Enomoto and Nakajima, section 4.4.2; their 4.37 for the second wall does not follow from its inputs. */
    @ParameterizedTest
    @CsvSource({
        "0.15, 0.25, 0, 0.8, 9.367",
        "0.2, 0.4, 0.2, 0.8, 4.649",
        "0.2, 0.4, 1, 0.8, 4",
        "0.2, 0.4, 0.2, 0.3, 1.5"
    })
    void equalEnergy(double slope, double yield, double hardening, double kh, double percent) {
        Value found = Cases.result(Cases.of(
                "equal-energy",
                "initial_slope: %s, yield_kh: %s, hardening: %s, kh: %s, height: 8"
                        .formatted(slope, yield, hardening, kh)));
        assertThat(found.number("displacement_percent")).isCloseTo(percent, within(0.0005));
        assertThat(found.number("displacement")).isCloseTo(percent * 0.08, within(0.0001));
    }

    @Test
    void optionsAreObeyedOrRefused() {
        Cases.refused(Cases.of("spectrum", ""), "record or records");
        Cases.refused(Cases.of("spectrum", "design: " + TYPE_2 + "}, periods: [-1]"), "out of range");
        Cases.refused(Cases.of("spectrum", "record: {unit: g, synthetic: " + TYPE_2 + "}}"), "describes a file");
        Cases.refused(Cases.of("sliding-block", "record: {synthetic: " + TYPE_2 + "}}"), "give ky");
    }
}
