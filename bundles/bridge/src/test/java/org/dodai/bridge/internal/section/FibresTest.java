package org.dodai.bridge.internal.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FibresTest {
    /** Fibres takes MPa and gives kN. In a source's own units its thousandfold factor has to be undone. */
    private static final double SCALE = Materials.KPA_PER_MPA;

    /** The moment-curvature example of OpenSees, in kips and inches, with its own strips. */
    @ParameterizedTest
    @CsvSource({
        "1.904762e-05, 1245.3", "3.809524e-05, 1809.51", "5.714286e-05, 2250.69", "9.52381e-05, 3052.58",
        "0.0001714286, 4136.33", "0.000247619, 4433.19", "0.0003619048, 4771.71", "0.0005714286, 4839.11",
        "0.0009333333, 4806.76", "0.001428571, 4704.0", "0.001904762, 4779.34"
    })
    void matchesOpenSees(double curvature, double moment) {
        StressLaw cover = kentPark(5, 0.002, 0, 0.006);
        StressLaw steel = strain -> 300 * strain + 0.99 * Math.max(-60, Math.min(60, 30_000 * strain));
        Fibres fibres = new Fibres()
                .points(12 * 2.1, kentPark(6, 0.004, 5, 0.014), strips(21))
                .points(3 * 2.4, cover, strips(24))
                .points(12 * 0.75, cover, -11.625, -10.875, 10.875, 11.625)
                .points(1.8, steel, -10.5, 10.5)
                .points(1.2, steel, 0);

        KeyPoint found = fibres.atCurvature(curvature, 180 * SCALE, 12, 0, 12 * curvature + 0.001);

        assertThat(found.moment() / SCALE).isCloseTo(moment, withinPercentage(0.5));
    }

    /** Warner, Foster and Kilpatrick, Reinforced Concrete Basics, example 3.8. */
    @Test
    void matchesThePublishedBeam() {
        Fibres beam = blockSection(0.3, 0.45, 32, 0.83, 1800e-6, 0.225 - 0.39);

        KeyPoint found = beam.atStrain(0.225, 0.003, 0, 0.005, 0.2);

        assertThat(0.003 / found.curvature()).isCloseTo(0.133, withinPercentage(1));
        assertThat(found.moment()).isCloseTo(302, withinPercentage(1));
    }

    /** The same book, example 5.2. */
    @Test
    void matchesThePublishedInteractionDiagram() {
        Fibres column = blockSection(0.4, 0.6, 40, 0.77, 1200e-6, 0.226, -0.226);

        assertThat(column.force(0.3, 0.003, 0.003 / 0.526)).isCloseTo(6108, withinPercentage(1.5));
        assertThat(column.moment(0.3, 0.003, 0.003 / 0.526)).isCloseTo(672, withinPercentage(1.5));
        assertThat(column.force(0.3, 0.003, 0.003 / 0.287)).isCloseTo(2939, withinPercentage(1.5));
        assertThat(column.moment(0.3, 0.003, 0.003 / 0.287)).isCloseTo(826, withinPercentage(1.5));
        assertThat(column.atStrain(0.3, 0.003, 0, 0.005, 0.2).moment()).isCloseTo(306, withinPercentage(1.5));
    }

    @Test
    void anElasticCircleHasItsAreaAndInertia() {
        Fibres fibres = new Fibres().solid(new Circle(2, 8, 0.1), strain -> strain, -1, 1);

        assertThat(fibres.force(0, 0.1, 0.01) / SCALE).isCloseTo(0.1 * Math.PI, withinPercentage(1e-4));
        assertThat(fibres.moment(0, 0.1, 0.01) / SCALE).isCloseTo(0.01 * Math.PI / 4, withinPercentage(1e-4));
    }

    private static Fibres blockSection(
            double width, double depth, double strength, double gamma, double steelArea, double... levels) {
        double start = 0.003 * (1 - gamma);
        StressLaw block = strain -> strain >= start ? 0.85 * strength : 0;
        StressLaw displacing = strain -> Math.max(-500, Math.min(500, 200_000 * strain)) - block.stress(strain);
        return new Fibres()
                .solid(new Rectangle(width, depth, 2, 0, 0), block, start, 1)
                .points(steelArea, displacing, levels);
    }

    private static double[] strips(double depth) {
        return IntStream.range(0, 10).mapToDouble(i -> depth * (i - 4.5) / 10).toArray();
    }

    private static StressLaw kentPark(double peak, double peakStrain, double residual, double residualStrain) {
        return strain -> {
            double ratio = Math.max(0, strain / peakStrain);
            double fall = Math.min(1, (strain - peakStrain) / (residualStrain - peakStrain));
            return ratio <= 1 ? peak * ratio * (2 - ratio) : peak + (residual - peak) * fall;
        };
    }
}
