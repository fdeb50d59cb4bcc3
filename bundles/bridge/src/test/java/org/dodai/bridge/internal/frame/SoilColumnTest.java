package org.dodai.bridge.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoilColumnTest {
    private static final double LINEAR = Double.POSITIVE_INFINITY;
    private static final List<SoilColumn.Cell> LAYER =
            Collections.nCopies(56, new SoilColumn.Cell(0.25, 1.8, 1.8 * 200 * 200));

    /** Returns the steady amplitude at the surface under a sine, which is eased in so that no ringing is left. */
    private static double amplification(double frequency, double viscosity, double impedance) {
        double dt = 1 / frequency / 200;
        int steps = (int) (9 / dt);
        double[] sine = new double[steps];
        Arrays.setAll(sine, i -> Math.min(1, i * dt / 2) * Math.sin(2 * Math.PI * frequency * i * dt));
        FreeField field = new SoilColumn(LAYER, 0, 0, LINEAR, viscosity, impedance).respond(dt, sine);
        assertThat(field.isComplete()).isTrue();
        return IntStream.range(steps - 200, steps)
                .mapToDouble(step -> Math.abs(field.acceleration(step)))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1, 1.104013", "2, 1.559002", "3.571429, 12.76315", "5, 1.690998", "10.71429, 4.220223"})
    void aDampedLayerOnARigidBaseAmplifiesAsTheClosedFormSays(double frequency, double expected) {
        assertThat(amplification(frequency, 0.05 / (Math.PI * frequency), Double.POSITIVE_INFINITY))
                .isCloseTo(expected, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3.571429, 6})
    void aLayerOnElasticRockAmplifiesTheOutcropAsKramerGives(double frequency) {
        double phase = 2 * Math.PI * frequency * 14 / 200;
        double contrast = 1.8 * 200 / (2 * 600);
        assertThat(amplification(frequency, 0, 2 * 600))
                .isCloseTo(1 / Math.hypot(Math.cos(phase), contrast * Math.sin(phase)), withinPercentage(0.5));
    }

    @Test
    void aSlowPushStrainsTheSoilAlongTheHyperbola() {
        double[] ramp = new double[2001];
        Arrays.setAll(ramp, i -> 1 - Math.cos(Math.PI * i / 2000));
        FreeField field = new SoilColumn(LAYER, 0, 56, 0.001, 0.002, Double.POSITIVE_INFINITY).respond(0.01, ramp);
        // With s = stress at the base over strength, integrating γ = γr τ / (strength − τ) over the depth gives this.
        double s = 1.8 * 2 * 14 / 72;
        assertThat(-field.displacement(2000, 0))
                .isCloseTo(0.001 * 14 * (-Math.log(1 - s) / s - 1), withinPercentage(2));
        assertThat(field.displacement(2000, 56)).isZero();
    }
}
