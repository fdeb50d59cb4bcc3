package org.dodai.spark.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Job;
import org.dodai.spark.internal.link.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job on a cluster, a wave of tasks at a time. A job may stop at any block, so waves start short and grow, and only a
 * few are ever in flight.
 */
final class Waves<T> {
    /** Work that ends within this is done before Spark would have scheduled it. */
    private static final long HEAD_START = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long SHORTEST_TASK = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long LONGEST_TASK = TimeUnit.SECONDS.toNanos(2);
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(2);
    private static final int MOST_NUMBERS_IN_TASK = 1 << 20;
    private static final int IN_FLIGHT = 3;

    private final Job<T> job;
    private final Job.Codec<T> codec;
    private final Predicate<T> collector;
    private final LongFunction<T> here;
    private final long started = System.nanoTime();
    private final Deque<Future<List<double[][]>>> flying = new ArrayDeque<>();

    /** The last block computed here. The cluster computes it too, to show that it gets the same digits. */
    private double[] witness = new double[0];

    private long witnessed;
    private long blockTime;
    private long collected;
    private long dealt;

    Waves(Job<T> job, Predicate<T> collector) {
        this.job = job;
        this.collector = collector;
        codec = job.codec().orElseThrow();
        here = job.worker();
    }

    /** Computes the first blocks in this process, which also times them. Returns whether more are wanted. */
    boolean begin() {
        while (collected < job.blocks()) {
            long before = System.nanoTime();
            if (collected > 0 && before - started > HEAD_START) {
                return true;
            }
            T result = here.apply(collected++);
            blockTime = Math.max(1, System.nanoTime() - before);
            witness = codec.encode().apply(result).clone();
            if (!collector.test(result)) {
                break;
            }
        }
        return false;
    }

    long fetched() {
        return collected - witnessed;
    }

    void finish(Cluster cluster, byte[] recipe) {
        witnessed = --collected;
        dealt = witnessed;
        try (Cluster.Sent sent = cluster.send(recipe)) {
            while (collected < job.blocks()) {
                while (flying.size() < IN_FLIGHT && dealt < job.blocks()) {
                    launch(sent, Math.max(2, cluster.cores()));
                }
                for (double[][] task : await(cluster)) {
                    for (double[] block : task) {
                        long number = collected++;
                        if (number == witnessed) {
                            requireSameDigits(block);
                        } else if (!collector.test(
                                block == null
                                        ? here.apply(number)
                                        : codec.decode().apply(block))) {
                            return;
                        }
                    }
                }
            }
        } finally {
            flying.forEach(wave -> wave.cancel(true));
        }
    }

    private void launch(Cluster.Sent sent, int cores) {
        long left = job.blocks() - dealt;
        long taskTime = Math.max(SHORTEST_TASK, Math.min(LONGEST_TASK, (System.nanoTime() - started) / 8));
        // Towards the end tasks shrink, so that the cores finish together.
        long most = Math.min(left / (2L * cores), MOST_NUMBERS_IN_TASK / (witness.length + 1));
        int each = (int) Math.max(1, Math.min(most, taskTime / blockTime));
        int tasks = (int) Math.min(cores, left / each);
        flying.add(sent.compute(dealt, tasks, each));
        dealt += (long) tasks * each;
    }

    private List<double[][]> await(Cluster cluster) {
        long staffed = System.nanoTime();
        while (true) {
            try {
                List<double[][]> wave = flying.element().get(1, TimeUnit.SECONDS);
                flying.remove();
                return wave;
            } catch (TimeoutException e) {
                staffed = cluster.cores() > 0 ? System.nanoTime() : staffed;
                if (System.nanoTime() - staffed > PATIENCE) {
                    throw new AnalysisException(Text.of(
                            "The Spark cluster has had no executor for two minutes. See that its workers are running and have free cores and memory.",
                            "Spark クラスターに 2 分間エグゼキューターがありません。ワーカーが動いており、コアとメモリーに空きがあるか確認してください。"));
                }
            } catch (ExecutionException e) {
                throw Connection.failure(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AnalysisException(Text.of("The run was cancelled.", "実行は中止されました。"));
            }
        }
    }

    private void requireSameDigits(double @Nullable [] block) {
        if (!Arrays.equals(block, witness)) {
            throw new AnalysisException(Text.of(
                    "An executor gave other digits than this machine for the same work. Use the same Java and the same kind of processor on all of them.",
                    "同じ計算に対し、エグゼキューターがこの計算機と異なる値を返しました。すべての計算機で同じ Java と同じ種類のプロセッサーを使ってください。"));
        }
    }
}
