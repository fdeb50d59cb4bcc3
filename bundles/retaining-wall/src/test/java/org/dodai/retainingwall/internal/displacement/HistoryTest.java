package org.dodai.retainingwall.internal.displacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.retainingwall.internal.displacement.MacroElement.Footing;
import org.dodai.retainingwall.internal.displacement.MacroElement.Force;
import org.dodai.retainingwall.internal.displacement.MacroElement.Mass;
import org.dodai.seismic.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
    static final Path KOBE = Path.of(System.getProperty("dodai.root", "."), "../shared/data/quake/plain/KJM-000")
            .toAbsolutePath()
            .normalize();

    static Accelerogram inG(double dt, double... values) {
        return Accelerogram.of(
                new Accelerogram.Source(Text.EMPTY, Text.EMPTY, true, List.of()),
                dt,
                Arrays.stream(values).map(g -> g * Accelerogram.GRAVITY).toArray());
    }

    /** With no tilt, no settlement and a constant thrust it is Newmark's block, whose pulse gives A (A − ky g) t² / (2 ky g). */
    @Test
    void becomesTheSlidingBlock() {
        MacroElement block = new MacroElement(
                new Footing(2, 1e12, 0.5, 1e7, 0),
                new Mass(100, 0, 1, 20),
                new Force(30, 100, 0),
                new Force(0, 0, 0),
                0);
        assertThat(block.yieldCoefficient()).isCloseTo(0.2, within(1e-9));
        Movement moved = History.residual(block, inG(0.5, 0.5, 0.5), 1, 0.001);
        assertThat(moved.sliding()).isCloseTo(0.5 * 0.3 * 0.25 / 0.4 * 9.80665, withinPercentage(0.01));
        assertThat(moved.settlement()).isZero();
        assertThat(History.residual(block, inG(0.5, 0.5, 0.5), -1, 0.001).sliding())
                .isZero();
    }

    /** Closed form: with the mass at the base's centre and a small load, the slope of settlement over sliding is 2 c1 ξ μ. */
    @Test
    void settlesAlongThePlasticPotential() {
        MacroElement block = new MacroElement(
                new Footing(2, 1e5, 0.66, 0.55, 0.44),
                new Mass(100, 0, 0, 20),
                new Force(30, 100, 0),
                new Force(0, 0, 0),
                0);
        Movement moved = History.residual(block, inG(0.5, 0.6, 0.6), 1, 0.001);
        assertThat(moved.settlement() / moved.sliding()).isCloseTo(2 * 0.44 * 1e-3 * 0.66, withinPercentage(0.1));
        assertThat(moved.tilt()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"70, 100, 0, 1e4", "10, 100, 120, 1e4", "10, 100, -120, 1e4", "-5, 100, 0, 90", "0, -100, 0, 1e4"})
    void aWallThatCannotStandHasNoMovement(double h, double v, double m, double capacity) {
        MacroElement wall = new MacroElement(
                new Footing(2, capacity, 0.66, 0.55, 0.44),
                new Mass(100, 0, 1, 20),
                new Force(h, v, m),
                new Force(0, 0, 0),
                0);
        assertThat(wall.yieldCoefficient()).isZero();
        assertThat(History.residual(wall, inG(0.5, 0.01, 0.01), 1, 0.005).sliding())
                .isNaN();
    }

    /** An independent script's values for the 5 m gravity wall in the paper's case 2, from its loads as rounded to five digits. */
    @ParameterizedTest
    @CsvSource({"-1, 0.001, 0.6271, 0.1", "-1, 0.005, 0.6271, 1", "1, 0.001, 0.257, 0.3"})
    void theFiveMetreWallUnderKobe(int sign, double step, double sliding, double percent) throws IOException {
        assumeTrue(Files.exists(KOBE), "The Kobe record is absent");
        double slope = 1.0026 * 20 * 25 / 2;
        double h = slope * Math.cos(Math.toRadians(80.0 / 3));
        double v = slope * Math.sin(Math.toRadians(80.0 / 3));
        MacroElement wall = new MacroElement(
                new Footing(2.5, 12099.4, 0.66, 0.55, 0.44),
                new Mass(166.75, -0.3983, 1.8966, 98.92),
                new Force(42.24, 199.51, -6.31),
                new Force(h, v, h * 5 / 3 - v * 1.25),
                1.0 / 3);
        Accelerogram kobe = inG(
                0.02,
                Files.readAllLines(KOBE).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        assertThat(wall.yieldCoefficient()).isCloseTo(0.2348, within(1e-4));
        assertThat(History.residual(wall, kobe, sign, step).sliding()).isCloseTo(sliding, withinPercentage(percent));
    }

    /** Only 50 of the 300 kN/m of passive thrust are called on, so the rest cannot tip the wall backward. */
    @Test
    void passivePressureOnlyResists() {
        MacroElement deep = new MacroElement(
                new Footing(2, 1e4, 0.66, 0.55, 0.44),
                new Mass(100, 0, 1, 20),
                new Force(-250, 100, -220),
                new Force(0, 0, 0),
                1);
        assertThat(deep.stands()).isTrue();
    }
}
