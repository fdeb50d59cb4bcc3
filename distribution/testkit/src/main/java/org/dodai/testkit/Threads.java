package org.dodai.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.graph.Variable;

/**
 * Builds and evaluates slightly different models on several threads at once, and expects the digits that one thread gave.
 * A race may escape this, but what it reports is real.
 */
final class Threads {
    private static final int THREADS = 4;
    private static final int MOST_VARIANTS = 4;
    private static final Duration CONTENTION = Duration.ofMillis(200);

    private Threads() {}

    static List<String> of(Specimen specimen) {
        List<Supplier<double[]>> builds = new ArrayList<>();
        List<Supplier<double[]>> evaluations = new ArrayList<>();
        int count = specimen.variables().size();
        for (int variant = 0; variant < MOST_VARIANTS && count > 0; variant++) {
            Variable variable = specimen.variables().get(variant * count / MOST_VARIANTS);
            double shift = specimen.step(variable) * (variant + 1);
            builds.add(() ->
                    specimen.rebuilt(variable, shift).map(Specimen::margins).orElseGet(() -> new double[0]));
            // Every input moves, so that no two threads give a kernel the same arguments.
            double scale = 1 + specimen.share() * variant / MOST_VARIANTS;
            double[] point =
                    Arrays.stream(specimen.nominal()).map(x -> x * scale).toArray();
            evaluations.add(() -> specimen.program().pointEvaluator().evaluate(point));
        }
        return Stream.of(contend("model()", builds), contend("a kernel", evaluations))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> contend(String suspect, List<Supplier<double[]>> tasks) {
        if (tasks.isEmpty()) {
            return Optional.empty();
        }
        List<double[]> alone = tasks.stream().map(Supplier::get).toList();
        IntPredicate repeats = task -> Arrays.equals(tasks.get(task).get(), alone.get(task));
        if (!IntStream.range(0, tasks.size()).allMatch(repeats)) {
            return Optional.of(
                    suspect + " gives other numbers when it is called again. It must keep nothing between calls.");
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            CyclicBarrier start = new CyclicBarrier(THREADS);
            List<CompletableFuture<Boolean>> runs = IntStream.range(0, THREADS)
                    .mapToObj(thread -> CompletableFuture.supplyAsync(
                            () -> keepsRepeating(start, thread, tasks.size(), repeats), pool))
                    .toList();
            CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new)).join();
            return runs.stream().allMatch(CompletableFuture::join)
                    ? Optional.empty()
                    : Optional.of(suspect + " gives other numbers on several threads. Does it write to a field?");
        } finally {
            pool.shutdownNow();
        }
    }

    private static boolean keepsRepeating(CyclicBarrier start, int first, int tasks, IntPredicate repeats) {
        try {
            start.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new IllegalStateException("The threads could not start together", e);
        }
        long began = System.nanoTime();
        int task = first;
        do {
            if (!repeats.test(task++ % tasks)) {
                return false;
            }
        } while (System.nanoTime() - began < CONTENTION.toNanos());
        return true;
    }
}
