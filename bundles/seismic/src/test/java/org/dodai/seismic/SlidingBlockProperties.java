package org.dodai.seismic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.dodai.api.Text;
import org.dodai.seismic.internal.block.SlidingBlock;

class SlidingBlockProperties {
    private static Accelerogram motion(double dt, double[] values) {
        return Accelerogram.of(new Accelerogram.Source(Text.EMPTY, Text.EMPTY, true, List.of()), dt, values);
    }

    /** Whole numbers, so that samples often equal each other or the resistance itself. */
    private static double[] samples(long seed) {
        return new Random(seed)
                .ints(40, -3, 5)
                .mapToDouble(i -> i * 0.125 * Accelerogram.GRAVITY)
                .toArray();
    }

    /** An exact method cannot tell a record from the same one sampled more finely. */
    @Property(tries = 300, seed = "1")
    void finerSamplesChangeNothing(@ForAll long seed) {
        double[] coarse = samples(seed);
        double[] fine = IntStream.rangeClosed(0, 7 * 39)
                .mapToDouble(i -> coarse[i / 7] + (coarse[Math.min(39, i / 7 + 1)] - coarse[i / 7]) * (i % 7) / 7)
                .toArray();
        assertThat(SlidingBlock.distance(motion(0.07, coarse), 1, 0.125))
                .isCloseTo(SlidingBlock.distance(motion(0.01, fine), 1, 0.125), within(1e-11));
    }

    @Property(tries = 200, seed = "2")
    void aStrongerBlockSlidesLess(@ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.5) double ky) {
        Accelerogram motion = motion(0.05, samples(seed));
        assertThat(SlidingBlock.distance(motion, 1, ky + 0.01)).isBetween(0.0, SlidingBlock.distance(motion, 1, ky));
        assertThat(SlidingBlock.distance(motion, 1, 0.5)).isZero();
    }
}
