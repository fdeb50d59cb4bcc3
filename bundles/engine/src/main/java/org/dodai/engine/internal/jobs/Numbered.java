package org.dodai.engine.internal.jobs;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/**
 * Numbers the jobs of an analysis that have a codec. An analysis is deterministic, so a number means the same job in every
 * process. A job started from inside another is not numbered: it does not start at all when the outer one is replayed.
 */
abstract class Numbered implements JobRunner {
    private final AtomicBoolean busy = new AtomicBoolean();
    private int next;

    @Override
    public final <T> void run(Job<T> job, Predicate<T> collector) {
        if (!busy.compareAndSet(false, true)) {
            Execution.inline().run(job, collector);
            return;
        }
        try {
            job.codec().ifPresentOrElse(codec -> portable(next++, job, codec, collector), () -> bound(job, collector));
        } finally {
            busy.set(false);
        }
    }

    abstract <T> void portable(int number, Job<T> job, Job.Codec<T> codec, Predicate<T> collector);

    /** Runs a job whose results cannot leave this process. */
    abstract <T> void bound(Job<T> job, Predicate<T> collector);

    /** Returns the job without its first blocks. */
    static <T> Job<T> from(long first, Job<T> job) {
        if (first == 0) {
            return job;
        }
        Supplier<LongFunction<T>> workers = () -> {
            LongFunction<T> worker = job.worker();
            return block -> worker.apply(first + block);
        };
        return new Job<>(job.blocks() - first, workers, job.codec());
    }
}
