package org.dodai.api.study;

import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.osgi.annotation.versioning.ProviderType;

/** How an analysis runs heavy work and tells of its progress. */
@ProviderType
public interface Execution {
    /** Returns an execution for work inside a block, which has its thread already and reports no progress of its own. */
    static Execution inline() {
        return new Execution() {
            @Override
            public <T> void run(Job<T> job, Predicate<T> collector) {
                LongFunction<T> worker = job.worker();
                long block = 0;
                while (block < job.blocks() && collector.test(worker.apply(block))) {
                    block++;
                }
            }

            @Override
            public void progress(double done) {}

            @Override
            public Execution part(double from, double to) {
                return this;
            }
        };
    }

    /** Runs blocks on the host's backend with the threads that the user allows. See {@link Backend#run}. */
    <T> void run(Job<T> job, Predicate<T> collector);

    /**
     * Tells how far the work is, from 0 to 1. Call it often, from the thread that runs the analysis or from a collector.
     *
     * @throws AnalysisException if the user has cancelled the run
     */
    void progress(double done);

    /** Returns an execution whose progress from 0 to 1 is the given part of this one's. */
    Execution part(double from, double to);
}
