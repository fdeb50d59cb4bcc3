package org.dodai.bridge.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.seismic.Hazard;
import org.junit.jupiter.api.Test;

class EstimatesTest {
    private static final List<Double> FACTORS = List.of(1.0, 2.0, 4.0, 8.0);

    @Test
    void theObjectiveIsLeastWhereLeastSquaresPutIt() {
        // β = 2 + ln γ and 1 + 2 ln γ meet 3 together at γ = e, where the error of ln γ is 0.1 / √5.
        Found least = objective(3).least();

        assertThat(least.exact()).isCloseTo(Math.E, within(1e-9));
        assertThat(least.error()).isCloseTo(Math.E * 0.1 / Math.sqrt(5), within(1e-9));
        assertThat(objective(3).at(0)).isEqualTo(5);
    }

    @Test
    void aMinimumBeyondTheTrialsIsOnABound() {
        assertThat(objective(0.5).least().place()).isEqualTo(Found.Place.LOWEST);
        assertThat(objective(6).least().place()).isEqualTo(Found.Place.HIGHEST);
    }

    @Test
    void noFailuresGiveABoundAndNotInfinity() {
        assertThat(Beta.counted(0, 1000).isBound()).isTrue();
        assertThat(Beta.counted(0, 1000).value()).isCloseTo(3.0902, within(1e-4));
    }

    @Test
    void anUndefinedSampleIsACountedFailure() {
        double[] tally = new double[4];

        Pushovers.climb(3, tally, 0, trial -> trial < 2 ? Double.NaN : 1);

        assertThat(tally).containsExactly(1, 1, 0, 1);
    }

    /** The true curve is β = ln γ / 0.3, which reaches 2 at exp(0.6). */
    @Test
    void theStatedErrorOfAFactorIsItsScatterOverRepeatedRuns() {
        List<Double> factors =
                IntStream.rangeClosed(10, 26).mapToObj(i -> i / 10.0).toList();
        Random random = new Random(1);
        List<Found> runs = Stream.generate(() -> {
                    double[] needed = DoubleStream.generate(() -> Math.exp(0.3 * random.nextGaussian()))
                            .limit(4000)
                            .toArray();
                    List<Long> failures = factors.stream()
                            .map(factor -> Arrays.stream(needed)
                                    .filter(x -> x > factor)
                                    .count())
                            .toList();
                    return new Curve(factors, List.of(failures), 4000, 0).reaching(2);
                })
                .limit(200)
                .toList();

        double scatter = Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(run.exact() - Math.exp(0.6), 2))
                .average()
                .orElseThrow());

        assertThat(runs.stream().mapToDouble(Found::error).average().orElseThrow())
                .isCloseTo(scatter, withinPercentage(15));
        assertThat(runs).allMatch(run -> run.value() >= run.exact() && run.value() < run.exact() + 0.1);
    }

    /** A median of 12 m/s² and a dispersion of 0.5 on a power-law hazard, whose β has a closed form. */
    @Test
    void fragilityAndHazardGiveTheClosedFormBeta() {
        Shocks shocks = Cases.plan(Cases.small(
                        "hazard.intensities",
                        "[4, 400, 40000]",
                        "hazard.exceedance",
                        "[40.405415, 4.0405415e-4, 4.0405415e-9]"))
                .shocks();
        List<Hazard.Stripe> stripes = List.of(
                new Hazard.Stripe(12 * Math.exp(-0.5), 1_000_000, 158_655),
                new Hazard.Stripe(12 * Math.exp(0.5), 1_000_000, 841_345));

        assertThat(shocks.designLevel()).isCloseTo(4, withinPercentage(1e-4));
        assertThat(Fragility.of(stripes, shocks).beta().value()).isCloseTo(2.767231, withinPercentage(0.01));
    }

    @Test
    void theStatedErrorOfARiskIsItsScatterOverRepeatedRuns() {
        Shocks shocks = Cases.plan(Cases.SMALL).shocks();
        Random random = new Random(2);
        List<Beta> runs = Stream.generate(() -> new Bounds(1.5, 14)
                        .spread(8).stream()
                                .map(level -> new Hazard.Stripe(
                                        level,
                                        80,
                                        DoubleStream.generate(() -> 9 * Math.exp(0.6 * random.nextGaussian()))
                                                .limit(80)
                                                .filter(x -> x < level)
                                                .count()))
                                .toList())
                .limit(150)
                .map(stripes -> Fragility.of(stripes, shocks).beta())
                .toList();
        double exact = shocks.beta(4e-4 * Math.pow(3, -2.5) * Math.exp(2.5 * 2.5 * 0.36 / 2));

        double scatter = Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(run.value() - exact, 2))
                .average()
                .orElseThrow());

        assertThat(runs.stream().mapToDouble(Beta::error).average().orElseThrow())
                .isCloseTo(scatter, withinPercentage(15));
    }

    @Property(tries = 100, seed = "1")
    void theSearchEndsOnTheSafeSideEvenAtAJump(
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double root, @ForAll boolean jumps) {
        DoubleUnaryOperator ratio =
                share -> jumps && share < root ? Double.NaN : (jumps ? 3 : 2) * Math.exp(share - root);

        assertThat(Search.least(ratio, 2, 3, 1e-3)).isBetween(root - 1e-12, root + 1.1e-3);
    }

    private static Objective objective(double target) {
        return new Objective(
                FACTORS,
                FACTORS.stream()
                        .map(Math::log)
                        .map(x -> List.of(new Beta(2 + x, 0.1, false), new Beta(1 + 2 * x, 0.1, false)))
                        .toList(),
                target);
    }
}
