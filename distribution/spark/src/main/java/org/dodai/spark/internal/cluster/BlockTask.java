package org.dodai.spark.internal.cluster;

import java.io.IOException;
import java.util.function.LongFunction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Computes a run of blocks on an executor. */
record BlockTask(Broadcast<byte[]> home, Broadcast<byte[]> recipe, int blocks) implements Function<Long, double[][]> {
    @Override
    public double[][] call(Long first) throws IOException, ReflectiveOperationException {
        LongFunction<double[]> worker = ExecutorEngine.workers(home, recipe).get();
        double[][] results = new double[blocks][];
        for (int i = 0; i < results.length; i++) {
            TaskContext.get().killTaskIfInterrupted();
            try {
                results[i] = worker.apply(first + i);
            } catch (RuntimeException e) {
                // The exception's class lives in a bundle and cannot travel. The driver computes the block again to
                // meet it.
                results[i] = null;
            }
        }
        return results;
    }
}
