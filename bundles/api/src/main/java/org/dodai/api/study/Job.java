package org.dodai.api.study;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** Heavy work cut into numbered blocks. A block's result depends on its number alone. */
@ConsumerType
public interface Job<T> {
    static <T> Job<T> of(long blocks, Supplier<LongFunction<T>> workers) {
        return new Job<>() {
            @Override
            public long blocks() {
                return blocks;
            }

            @Override
            public LongFunction<T> worker() {
                return workers.get();
            }
        };
    }

    /** Returns the most blocks that there can be. */
    long blocks();

    /** Returns what computes blocks for one thread, and so may keep buffers. */
    LongFunction<T> worker();
}
