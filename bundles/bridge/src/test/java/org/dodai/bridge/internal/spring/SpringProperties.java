package org.dodai.bridge.internal.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 150)
class SpringProperties {
    static double walk(Spring spring, double to, int parts) {
        double from = spring.deformation();
        for (int part = 1; part <= parts; part++) {
            spring.trial(part == parts ? to : from + (to - from) * part / parts);
            spring.commit();
        }
        return spring.force();
    }

    private static Spring spring(int kind) {
        return switch (kind) {
            case 0 -> new Takeda(new Skeleton(1, 30, 5, 100, 12, 115), 0.4);
            case 1 -> new Takeda(new Skeleton(3, 90, 3, 90, 3, 90), 0.4);
            case 2 -> new Elastoplastic(30, 100, 40);
            default -> new Masing(30, 2);
        };
    }

    private static double[] path(long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> 20 * Math.pow(2 * random.nextDouble() - 1, 3))
                .limit(40)
                .toArray();
    }

    @Property(seed = "1")
    void oneStepOrManyGiveTheSameForce(@ForAll @IntRange(max = 3) int kind, @ForAll long seed) {
        Spring coarse = spring(kind);
        Spring fine = spring(kind);
        for (double to : path(seed)) {
            assertThat(walk(fine, to, 53)).isCloseTo(walk(coarse, to, 1), within(1e-8));
        }
    }

    @Property(seed = "2")
    void aRejectedTrialLeavesNoTrace(@ForAll @IntRange(max = 3) int kind, @ForAll long seed) {
        Spring plain = spring(kind);
        Spring teased = spring(kind);
        double[] rejected = path(seed + 1);
        double[] path = path(seed);
        for (int i = 0; i < path.length; i++) {
            teased.trial(rejected[i]);
            teased.trial(-rejected[i]);
            teased.trial(path[i]);
            teased.commit();
            plain.trial(path[i]);
            plain.commit();
            assertThat(teased.force()).isEqualTo(plain.force());
        }
    }

    @Property(seed = "3")
    void theTangentIsTheSlopeAndNeverNegative(@ForAll @IntRange(max = 3) int kind, @ForAll long seed) {
        Spring spring = spring(kind);
        for (double to : path(seed)) {
            double slope = (spring.trial(to + 1e-8) - spring.trial(to)) / 1e-8;
            assertThat(spring.tangent()).isNotNegative().isCloseTo(slope, within(1e-3));
            spring.commit();
        }
    }

    @Property(seed = "4")
    void aSymmetricSpringMirrorsAMirroredPath(@ForAll @IntRange(max = 1) int kind, @ForAll long seed) {
        Spring one = spring(kind);
        Spring other = spring(kind);
        for (double to : path(seed)) {
            assertThat(walk(other, -to, 1)).isCloseTo(-walk(one, to, 1), within(1e-9));
        }
    }

    @Property(seed = "5")
    void soilFollowsTheHyperbolaAndUnloadsOnItDoubled(@ForAll @DoubleRange(min = 0.02, max = 50) double strain) {
        Spring soil = new Masing(1, 1);
        double peak = walk(soil, strain, 1);
        assertThat(peak).isCloseTo(strain / (1 + strain), withinPercentage(2));
        assertThat(peak - walk(soil, 0, 1)).isCloseTo(2 * walk(new Masing(1, 1), strain / 2, 1), within(1e-12));
    }
}
