package org.dodai.web.internal.work;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.engine.RunOptions;
import org.dodai.web.internal.Settings;
import org.dodai.web.internal.http.Problem;

/**
 * Shares the machine. All work starts at once, since only running a case shows how heavy it is. What proves long needs one of
 * fewer places and takes turns, which leaves a core and the other places to quick work.
 */
final class Scheduler implements AutoCloseable {
    private static final long REVIEW_MILLIS = 100;

    private final Settings settings;
    private final Turns turns = new Turns(System.nanoTime());
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> daemon(task, "dodai-run"));
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "dodai-watch"));

    /** Stopped work keeps its place until its thread has ended, so that threads cannot pile up. */
    private final Set<Work<?>> active = new LinkedHashSet<>();

    private final Set<Work<?>> lengthy = new HashSet<>();

    Scheduler(Settings settings) {
        this.settings = settings;
    }

    /** Runs a chore ten times a second. */
    void repeat(Runnable chore) {
        Future<?> unused = watch.scheduleWithFixedDelay(
                () -> {
                    try {
                        chore.run();
                    } catch (OutOfMemoryError expected) {
                        // A greedy run is about to fail the same way. An error let out would end the watch for good.
                    }
                },
                REVIEW_MILLIS,
                REVIEW_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    /** Starts work that a client waits for. */
    <T> Work<T> startRun(Function<RunOptions.Listener, T> task) {
        return start(new Work<T>(turns, Allowance.ofRun(settings)), task, false);
    }

    <T> Work<T> startJob(Function<RunOptions.Listener, T> task) {
        return start(new Work<T>(turns, Allowance.ofJob(settings)), task, true);
    }

    /** Holds all work to its limits. */
    void review() {
        for (Work<?> work : snapshot()) {
            work.enforceAllowance();
            if (work.provesLong() && !takeLongPlace(work)) {
                work.stop(tooManyLong());
            }
        }
    }

    /**
     * Stops the latest of the long work, unless it is stopping already. What fills the memory cannot be told, but the others
     * had room until it came.
     */
    void stopLatestLong(Problem reason) {
        snapshot().stream()
                .filter(Work::provesLong)
                .reduce((earlier, later) -> later)
                .ifPresent(work -> work.stop(reason));
    }

    synchronized boolean isIdle() {
        return active.isEmpty();
    }

    @Override
    public void close() {
        watch.shutdownNow();
        threads.shutdown();
        snapshot().forEach(work -> work.stop(Work.stopped()));
    }

    private <T> Work<T> start(Work<T> work, Function<RunOptions.Listener, T> task, boolean isJob) {
        enter(work, isJob);
        try {
            threads.execute(() -> work.perform(task, () -> leave(work)));
        } catch (RejectedExecutionException | OutOfMemoryError e) {
            leave(work);
            throw new Problem(Problem.Kind.BUSY, Text.of("No work can be started now.", "現在は計算を開始できません。"));
        }
        return work;
    }

    private synchronized void enter(Work<?> work, boolean isJob) {
        if (active.size() >= settings.maxRuns()) {
            throw new Problem(
                    Problem.Kind.BUSY,
                    Text.of(
                            "The limit of {0} cases at once (--max-runs) is reached; try again.",
                            "同時に実行できるケースの上限 {0} 件（--max-runs）に達しています。しばらくして再送してください。", settings.maxRuns()));
        }
        active.add(work);
        if (isJob && !takeLongPlace(work)) {
            active.remove(work);
            throw tooManyLong();
        }
    }

    private synchronized boolean takeLongPlace(Work<?> work) {
        if (active.contains(work) && lengthy.size() < settings.maxJobs()) {
            lengthy.add(work);
        }
        return lengthy.contains(work) || !active.contains(work);
    }

    private synchronized void leave(Work<?> work) {
        active.remove(work);
        lengthy.remove(work);
    }

    private synchronized List<Work<?>> snapshot() {
        return List.copyOf(active);
    }

    private Problem tooManyLong() {
        return new Problem(
                Problem.Kind.BUSY,
                Text.of(
                        "The limit of {0} jobs and long runs (--max-jobs) is reached. Wait for one to end, or cancel one.",
                        "ジョブと長い計算の上限 {0} 件（--max-jobs）に達しています。終了を待つか、どれかを中止してください。", settings.maxJobs()));
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
