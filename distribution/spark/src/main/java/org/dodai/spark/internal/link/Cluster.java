package org.dodai.spark.internal.link;

import java.util.List;
import java.util.concurrent.Future;

/** A Spark cluster. The bundle and Spark have separate class loaders, and this package is all that they share. */
public interface Cluster extends AutoCloseable {
    /** Returns how many tasks can run at once just now; 0 until an executor has joined. */
    int cores();

    /** Sends a job's recipe to the executors. */
    Sent send(byte[] recipe);

    @Override
    void close();

    /** A job that the executors know. */
    interface Sent extends AutoCloseable {
        /**
         * Starts consecutive blocks, shared among tasks.
         *
         * @return the blocks of each task in order; a block that threw is null
         */
        Future<List<double[][]>> compute(long first, int tasks, int blocksEach);

        @Override
        void close();
    }
}
