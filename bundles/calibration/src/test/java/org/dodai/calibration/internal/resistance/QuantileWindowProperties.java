package org.dodai.calibration.internal.resistance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.dodai.api.probability.Interval;

class QuantileWindowProperties {
    @Property(tries = 40, seed = "1")
    void givesTheOrderStatisticsOfAFullSortEvenWithTies(
            @ForAll long seed,
            @ForAll @IntRange(min = 2000, max = 40_000) int count,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double fractile,
            @ForAll boolean ties) {
        double[] values = new SplittableRandom(seed)
                .doubles(count)
                .map(x -> ties ? Math.floor(5 * x) : x)
                .toArray();
        QuantileWindow window = new QuantileWindow(fractile, count);
        Arrays.stream(values).forEach(window::add);
        Arrays.sort(values);
        assertThat(window.quantile()).isEqualTo(values[(int) Math.round(fractile * (count + 1)) - 1]);
        assertThat(window.quantile())
                .isBetween(window.interval().low(), window.interval().high());
    }

    @Example
    void theIntervalHasTheTabulatedRanks() {
        // The 95% interval of the median of 100 values runs from the 40th to the 61st (binomial tables).
        QuantileWindow window = new QuantileWindow(0.5, 100);
        IntStream.rangeClosed(1, 100).forEach(window::add);
        assertThat(window.interval()).isEqualTo(new Interval(40, 61));
    }
}
