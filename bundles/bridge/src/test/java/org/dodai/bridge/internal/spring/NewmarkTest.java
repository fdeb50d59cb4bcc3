package org.dodai.bridge.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class NewmarkTest {
    private static double[] oscillate(
            double mass, Spring spring, double dampingRatio, double dt, int steps, DoubleUnaryOperator load) {
        SpringSystem system = new SpringSystem(new int[] {1}, 1e-9);
        system.addMass(0, mass);
        system.link(spring, 1, 0, 1, 0, 0).damp(2 * dampingRatio * Math.sqrt(spring.initialStiffness() * mass));
        Newmark newmark = new Newmark(system, dt, step -> system.setLoad(0, load.applyAsDouble(step * dt)));
        double[] history = new double[steps];
        for (int i = 0; i < steps; i++) {
            assertThat(newmark.step()).isTrue();
            history[i] = system.displacement(0);
        }
        return history;
    }

    private static double halfSine(double time) {
        return time <= 0.6 ? 10 * Math.sin(Math.PI * time / 0.6) : 0;
    }

    @Test
    void matchesChopraExample53() {
        double[] printed = {0.0437, 0.2326, 0.6121, 1.0825, 1.4309, 1.4231, 0.9622, 0.1908, -0.6044, -1.1442};
        assertThat(oscillate(0.2533, new Elastic(10), 0.05, 0.1, 10, NewmarkTest::halfSine))
                .containsExactly(printed, within(5e-4));
    }

    @Test
    void matchesChopraExample55() {
        double[] printed = {0.0437, 0.2326, 0.6121, 1.1143, 1.6214, 1.9891, 2.0951, 1.924, 1.5602};
        assertThat(oscillate(0.2533, new Elastoplastic(10, 7.5, 7.5), 0.05, 0.1, 9, NewmarkTest::halfSine))
                .containsExactly(printed, within(5e-4));
    }

    @Test
    void aSuddenLoadReachesTheDuctilityOfTheEnergyBalance() {
        double[] history = oscillate(500, new Elastoplastic(50_000, 2000, 2000), 0, 0.001, 2000, time -> 1750);
        assertThat(Arrays.stream(history).max().orElseThrow())
                .isCloseTo(0.04 / (2 * (1 - 1750.0 / 2000)), withinPercentage(0.01));
    }

    @Test
    void aStepThatFailsIsRetriedInHalvesFromTheCommittedState() {
        double[] ends = new double[2];
        for (int run = 0; run < 2; run++) {
            SpringSystem system = new SpringSystem(new int[] {1}, 1e-9);
            system.addMass(0, 1);
            system.link(new Takeda(new Skeleton(0.01, 1, 0.05, 2, 1, 2), 0.4), 1, 0, 1, 0, 0)
                    .damp(0.3);
            boolean[] spoil = {run == 0};
            Newmark newmark = new Newmark(system, run == 0 ? 0.4 : 0.2, step -> {
                system.setLoad(0, step > 0 && spoil[0] ? Double.NaN : 5);
                spoil[0] &= step == 0;
            });
            for (int i = 0; i <= run; i++) {
                assertThat(newmark.step()).isTrue();
            }
            assertThat(newmark.halvings()).isEqualTo(1 - run);
            ends[run] = system.displacement(0);
        }
        assertThat(ends[0]).isGreaterThan(0.05).isCloseTo(ends[1], within(1e-12));
    }

    @Test
    void aStepThatNeverConvergesSaysSo() {
        SpringSystem system = new SpringSystem(new int[] {1}, 1e-9);
        system.addMass(0, 1);
        system.link(new Elastic(1), 1, 0, 1, 0, 0);
        Newmark newmark = new Newmark(system, 0.1, step -> system.setLoad(0, step > 0 ? Double.NaN : 0));
        assertThat(newmark.step()).isFalse();
        assertThat(newmark.halvings()).isEqualTo(6);
    }

    @Test
    void twoEqualStoreysVibrateAtTheGoldenRatio() {
        SpringSystem system = new SpringSystem(new int[] {1, 2}, 1e-9);
        for (int storey = 0; storey < 2; storey++) {
            system.addMass(storey, 1);
            system.link(new Elastic(1), 1, storey, 1, -1, 0);
        }
        assertThat(system.lowestFrequency(0)).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-9));
    }
}
