package org.dodai.reliability.internal.simulation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.dodai.api.study.Job;
import org.dodai.reliability.internal.space.Undefined;

/** A block of plain samples, and what each margin made of them. */
record Counted(int samples, List<Counted.Count> counts) {
    /** One margin's share of one block. */
    static final class Count {
        long failures;
        Undefined undefined = Undefined.NONE;

        /** The margins that go into the histogram. */
        double[] shown = new double[0];
    }

    static Job<Counted> job(long blocks, Supplier<LongFunction<Counted>> workers) {
        return Job.of(blocks, workers).portable(Counted::pack, Counted::unpack);
    }

    private double[] pack() {
        Packing packing = new Packing().put(samples);
        counts.forEach(count ->
                packing.put((double) count.failures).put(count.undefined).put(count.shown));
        return packing.numbers();
    }

    private static Counted unpack(double[] numbers) {
        DoubleBuffer packed = DoubleBuffer.wrap(numbers);
        int samples = (int) packed.get();
        List<Count> counts = new ArrayList<>();
        while (packed.hasRemaining()) {
            Count count = new Count();
            count.failures = (long) packed.get();
            count.undefined = Packing.undefined(packed);
            count.shown = Packing.array(packed);
            counts.add(count);
        }
        return new Counted(samples, counts);
    }
}
