package org.dodai.api.study;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Heavy work cut into numbered blocks. A block's result depends on its number alone.
 *
 * @param blocks the most blocks that there can be
 * @param workers gives what computes blocks for one thread, and so may keep buffers
 * @param codec how a block's result is written as numbers. Only with one can blocks be kept in a checkpoint or computed on
 *     another machine
 */
public record Job<T>(long blocks, Supplier<LongFunction<T>> workers, Optional<Codec<T>> codec) {
    /** Returns a job whose results stay in this process. */
    public static <T> Job<T> of(long blocks, Supplier<LongFunction<T>> workers) {
        return new Job<>(blocks, workers, Optional.empty());
    }

    /** Returns a job whose results are arrays of numbers, which need no codec of their own to travel. */
    public static Job<double[]> ofNumbers(long blocks, Supplier<LongFunction<double[]>> workers) {
        return of(blocks, workers).portable(Function.identity(), Function.identity());
    }

    /** Returns this job with a codec. Decoding what was encoded must give the same digits. */
    public Job<T> portable(Function<T, double[]> encode, Function<double[], T> decode) {
        return new Job<>(blocks, workers, Optional.of(new Codec<>(encode, decode)));
    }

    /** Returns what computes blocks for one thread. */
    public LongFunction<T> worker() {
        return workers.get();
    }

    /** A block's result as numbers, and back. */
    public record Codec<T>(Function<T, double[]> encode, Function<double[], T> decode) {}
}
