package org.dodai.retainingwall.internal.displacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dodai.retainingwall.internal.displacement.MacroElement.Footing;
import org.dodai.retainingwall.internal.displacement.MacroElement.Force;
import org.dodai.retainingwall.internal.displacement.MacroElement.Mass;
import org.dodai.seismic.Accelerogram;

class HistoryProperties {
    /** A wall of plausible proportions that stands, at this scale of length. */
    private static MacroElement wall(long seed, double scale) {
        Random random = new Random(seed);
        double width = random.nextDouble(1.5, 4) * scale;
        double weight = 200 * scale * scale;
        double x = random.nextDouble(-0.3, 0.1) * width;
        double y = random.nextDouble(1.5, 2.7) * scale;
        double polar = weight / 9.8 * (x * x + y * y + 1.6 * scale * scale);
        Force rest = new Force(
                random.nextDouble(0, 0.4) * weight, 1.1 * weight, random.nextDouble(-0.2, 0.25) * weight * width);
        double growth = random.nextDouble(0.3, 1.3) * weight;
        return new MacroElement(
                new Footing(width, random.nextDouble(8, 100) * weight, 0.66, 0.55, 0.44),
                new Mass(weight, x, y, polar),
                rest,
                new Force(growth, 0.3 * growth, growth * (1.67 * scale - 0.15 * width)),
                0);
    }

    private static Accelerogram shaking(long seed, double dt) {
        Random random = new Random(seed);
        double first = random.nextDouble(0.03, 0.2);
        double second = random.nextDouble(0.2, 1);
        return HistoryTest.inG(
                dt,
                IntStream.range(0, 500)
                        .mapToDouble(i -> 0.7 * Math.sin(first * i) + 0.3 * Math.sin(second * i))
                        .toArray());
    }

    @Property(tries = 300, seed = "5")
    void staysStillBelowItsYieldAndConvergesAbove(@ForAll long seed) {
        MacroElement wall = wall(seed, 1);
        double ky = wall.yieldCoefficient();
        assertThat(History.residual(wall, HistoryTest.inG(0.1, 0.999 * ky, 0.999 * ky), 1, 0.005)
                        .sliding())
                .isZero();
        assertThat(History.residual(wall, HistoryTest.inG(0.1, 1.001 * ky, 1.001 * ky), 1, 0.005)
                        .sliding())
                .isPositive();
        Movement coarse = History.residual(wall, shaking(seed, 0.01), 1.2, 0.005);
        Movement fine = History.residual(wall, shaking(seed, 0.01), 1.2, 0.001);
        assertThat(coarse.settlement()).isPositive();
        assertThat(coarse.greatest(5)).isCloseTo(fine.greatest(5), withinPercentage(3));
    }

    /** Froude's law: lengths four times and times twice give four times the displacement, and the same tilt. */
    @Property(tries = 50, seed = "6")
    void followsSimilitude(@ForAll long seed) {
        Movement small = History.residual(wall(seed, 1), shaking(seed, 0.01), 1, 0.005);
        Movement large = History.residual(wall(seed, 4), shaking(seed, 0.02), 1, 0.01);
        assertThat(large.sliding()).isCloseTo(4 * small.sliding(), within(1e-6));
        assertThat(large.tilt()).isCloseTo(small.tilt(), within(1e-6));
    }
}
