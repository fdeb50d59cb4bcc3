package org.dodai.soil.internal.slope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dodai.engine.Case;

class SlopeProperties {
    private static final List<String> METHODS = List.of("bishop", "fellenius", "modified-fellenius");

    @Property(tries = 15, seed = "6")
    void aMirroredOrShiftedSlopeHasTheSameFactor(
            @ForAll long seed, @ForAll @IntRange(min = -5000, max = 5000) int shift) {
        double factor = Slopes.factor(slope(seed, 1, 0));
        assertThat(Slopes.factor(slope(seed, -1, 0))).isCloseTo(factor, withinPercentage(1e-4));
        assertThat(Slopes.factor(slope(seed, 1, shift))).isCloseTo(factor, withinPercentage(0.05));
    }

    @Property(tries = 10, seed = "7")
    void shakingWeakensAndCohesionStrengthens(@ForAll long seed) {
        double factor = Slopes.factor(slope(seed, 1, 0));
        assertThat(Slopes.factor(slope(seed, 1, 0).with("situations.static.kh", "0.2")))
                .isLessThan(factor);
        assertThat(Slopes.factor(
                        slope(seed, 1, 0).with("layers.0.cohesion", "60").with("layers.1.cohesion", "60")))
                .isGreaterThan(factor);
    }

    /** Against blind trial: twenty thousand circles at random, placed by centre and radius and so independent of the search's own way. */
    @Property(tries = 12, seed = "8")
    void noCircleIsWeakerThanTheCriticalOne(@ForAll long seed) {
        Random random = new Random(seed);
        double height = 4 + 10 * random.nextDouble();
        double bench = 40 + height * random.nextDouble();
        double crest = bench + 2 + height * random.nextDouble();
        Ground ground = new Ground(
                List.of(
                        layer(random, new double[] {0, 40, bench, bench + 2, crest, 120}, new double[] {
                            0, 0, height / 2, height / 2, height, height
                        }),
                        layer(random, new double[] {0, 120}, new double[] {
                            -2 * random.nextDouble(), -2 * random.nextDouble()
                        }),
                        layer(random, new double[] {0, 120}, new double[] {-2.3 - 3 * random.nextDouble(), -4})),
                List.of(),
                -15,
                Optional.empty(),
                9.81,
                List.of(),
                List.of(),
                0.15 * random.nextInt(2));
        SlipOptions options = new SlipOptions(
                SliceMethod.BISHOP,
                TieAction.PASSIVE,
                40,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                0,
                false);
        double critical = new SlipRequest(ground, options, Optional.empty())
                .solve()
                .slip()
                .orElseThrow()
                .factor();
        Mesh mesh = new Mesh(ground);
        Solver solver = new Solver(mesh, options);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 20_000; i++) {
            double y = height * (0.5 + 2.5 * random.nextDouble());
            double lowest = -15
                    + (15 + height) * Math.sqrt(random.nextDouble()) * random.nextDouble()
                    + 5 * random.nextDouble();
            for (Circle arc :
                    Circle.arcs(35 + (crest - 30) * random.nextDouble(), y, Math.max(1, y - lowest), mesh.surface)) {
                double factor = solver.factor(arc);
                least = factor < least ? factor : least;
            }
        }
        assertThat(critical).isBetween(0.8 * least, 1.002 * least);
    }

    private static Ground.Region layer(Random random, double[] x, double[] y) {
        return new Ground.Region(
                new Polyline(x, y),
                new Ground.Material(19, 19, 3 + 30 * random.nextDouble(), 35 * random.nextDouble(), Double.NaN, false));
    }

    private static Case slope(long seed, int side, double shift) {
        Random random = new Random(seed);
        double height = 4 + 10 * random.nextDouble();
        double crest = 30 + 2 * height * random.nextDouble();
        BiFunction<Double, Double, String> point = (x, y) -> "[" + (side * x + shift) + ", " + (y + shift / 7) + "]";
        String ground = List.of(
                        point.apply(0.0, 0.0),
                        point.apply(30.0, 0.0),
                        point.apply(crest, height),
                        point.apply(100.0, height))
                .toString();
        String stratum =
                List.of(point.apply(0.0, -1.0), point.apply(100.0, -3.0)).toString();
        return Slopes.of("method: " + METHODS.get(random.nextInt(3)) + ", floor: " + (shift / 7 - 12)
                + ", situations: {static: {kh: " + 0.1 * random.nextDouble() + "}}"
                + ", water_table: " + List.of(point.apply(0.0, 1.0), point.apply(100.0, height / 3))
                + ", loads: [{from: " + (side * crest + shift) + ", to: " + (side * (crest + 5) + shift)
                + ", pressure: 10}]"
                + ", reinforcement: [{level: " + (height / 2 + shift / 7) + ", from: "
                + (side * (15 + crest / 2) + shift) + ", to: " + (side * (crest + 9) + shift)
                + ", strength: 30, pullout_friction: 0.4, connection: 5}], layers: ["
                + Slopes.layer(ground, 19, 5 + 20 * random.nextDouble(), 30) + ", "
                + Slopes.layer(stratum, 18, 10 + 20 * random.nextDouble(), 20 * random.nextDouble()) + "]");
    }
}
