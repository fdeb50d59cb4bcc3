package org.dodai.engine;

import org.osgi.annotation.versioning.ConsumerType;

/** How a case is run. None of this changes a digit of the result. It is immutable. */
public final class RunOptions {
    private final int threads;
    private final Listener listener;

    /** Hears how far a run is. Calls come from any thread, but one at a time. */
    @ConsumerType
    public interface Listener {
        /**
         * Takes news of an analysis.
         *
         * @param done from 0 to 1
         * @return false to cancel the run
         */
        boolean progress(String analysis, double done);
    }

    private RunOptions(int threads, Listener listener) {
        this.threads = threads;
        this.listener = listener;
    }

    /** All cores, and nobody listening. */
    public static RunOptions defaults() {
        return new RunOptions(Runtime.getRuntime().availableProcessors(), (analysis, done) -> true);
    }

    public RunOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + count);
        }
        return new RunOptions(count, listener);
    }

    public RunOptions withListener(Listener newListener) {
        return new RunOptions(threads, newListener);
    }

    public int threads() {
        return threads;
    }

    public Listener listener() {
        return listener;
    }
}
