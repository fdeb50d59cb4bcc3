package org.dodai.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Job;
import org.dodai.reliability.internal.backend.ThreadBackend;
import org.junit.jupiter.api.Test;

class ThreadBackendTest {
    private final Backend backend = new ThreadBackend();

    @Test
    void resultsArriveInOrderFromSeveralThreadsAndStopWhenAsked() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        List<Long> collected = new ArrayList<>();
        AtomicLong computed = new AtomicLong();
        Job<Long> job = Job.of(Long.MAX_VALUE, () -> block -> {
            threads.add(Thread.currentThread());
            computed.incrementAndGet();
            // The first block waits for a helper, so that later ones are sure to finish before it.
            while (block == 0 && threads.size() < 2) {
                LockSupport.parkNanos(100_000);
            }
            return block;
        });
        backend.run(job, Backend.Dispatch.local(4), block -> collected.add(block) && block < 499);
        assertThat(collected).isEqualTo(LongStream.range(0, 500).boxed().toList());
        assertThat(computed.get()).isLessThan(600);
        assertThat(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
    }

    @Test
    void aFaultCountsOnlyIfItsBlockDoes() {
        Job<Long> faulty = Job.of(100, () -> block -> 1 / (block - 5));
        assertThatThrownBy(() -> backend.run(faulty, Backend.Dispatch.local(3), result -> true))
                .isInstanceOf(ArithmeticException.class);
        List<Long> collected = new ArrayList<>();
        backend.run(faulty, Backend.Dispatch.local(3), result -> collected.add(result) && collected.size() < 5);
        assertThat(collected).hasSize(5);
    }
}
