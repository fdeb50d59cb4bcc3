package org.dodai.spark.internal.cluster;

import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.dodai.spark.internal.link.Cluster;

/** The driver. Settings given as {@code spark.*} system properties win over those here. */
public final class SparkCluster implements Cluster {
    private final JavaSparkContext context;
    private final Broadcast<byte[]> home;

    /**
     * Connects.
     *
     * @param jar the jar of these classes, for the executors
     * @param zippedHome the launcher, the bundles and the plug-ins
     */
    public SparkCluster(String master, String jar, byte[] zippedHome) {
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setJars(master.startsWith("local") ? new String[0] : new String[] {jar})
                .setIfMissing("spark.app.name", "Dodai")
                .setIfMissing("spark.ui.enabled", "false");
        // Work that stays on this machine opens no port to others.
        if (master.startsWith("local") || master.matches("spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        context = new JavaSparkContext(settings);
        home = context.broadcast(zippedHome);
    }

    @Override
    public int cores() {
        // The driver is listed too.
        boolean joined = context.isLocal() || context.statusTracker().getExecutorInfos().length > 1;
        return joined ? context.defaultParallelism() : 0;
    }

    @Override
    public Sent send(byte[] recipe) {
        Broadcast<byte[]> sent = context.broadcast(recipe);
        return new Sent() {
            @Override
            public Future<List<double[][]>> compute(long first, int tasks, int blocksEach) {
                List<Long> starts = LongStream.range(0, tasks)
                        .mapToObj(task -> first + task * blocksEach)
                        .toList();
                return context.parallelize(starts, tasks)
                        .map(new BlockTask(home, sent, blocksEach))
                        .collectAsync();
            }

            @Override
            public void close() {
                // Not destroyed, since a cancelled task may still be on its way to it.
                if (!context.sc().isStopped()) {
                    sent.unpersist(false);
                }
            }
        };
    }

    @Override
    public void close() {
        context.close();
        // In local mode the executor is this process.
        ExecutorEngine.stop();
    }
}
