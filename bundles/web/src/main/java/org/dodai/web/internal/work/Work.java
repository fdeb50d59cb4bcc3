package org.dodai.web.internal.work;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.dodai.api.Text;
import org.dodai.engine.RunOptions;
import org.dodai.web.internal.http.Problem;
import org.jspecify.annotations.Nullable;

/** One piece of work on a thread of its own, which others can watch and stop. */
final class Work<T> {
    /** Work is long once it has used this much of a core. The clock would not do: on a busy server everything is slow. */
    private static final long QUICK_CPU_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private final long began = System.nanoTime();
    private final Turns turns;
    private final Allowance allowance;

    private @Nullable Thread thread;
    private long cpuBefore;
    private volatile boolean isLong;
    private volatile Pace pace = Pace.NONE;
    private final AtomicLong waited = new AtomicLong();
    private volatile long turnStart = began;

    Work(Turns turns, Allowance allowance) {
        this.turns = turns;
        this.allowance = allowance;
    }

    /**
     * Does the work on the calling thread.
     *
     * @param leave gives up the work's place. That comes before the outcome, so that whoever hears of it finds the place free
     */
    void perform(Function<RunOptions.Listener, T> task, Runnable leave) {
        Runnable tell;
        try {
            attach(Thread.currentThread());
            if (outcome.isDone()) {
                throw stopped();
            }
            T result = task.apply(this::progress);
            tell = () -> outcome.complete(result);
        } catch (RuntimeException | Error e) {
            tell = () -> {
                if (!outcome.isDone()) {
                    outcome.completeExceptionally(Problem.of(e));
                }
            };
        }
        attach(null);
        leave.run();
        tell.run();
    }

    /** Gives the reason as the outcome at once. The thread ends at its next look at the progress or at its interrupt. */
    void stop(Problem reason) {
        if (outcome.completeExceptionally(reason)) {
            interrupt();
        }
    }

    static Problem stopped() {
        return new Problem(Problem.Kind.NO_RESULT, Text.of("The run was cancelled.", "実行は中止されました。"));
    }

    /** Stops the work if it has used up its time, or plainly will. */
    void enforceAllowance() {
        allowance.objection(seconds(worked(System.nanoTime())), pace.workLeft()).ifPresent(this::stop);
    }

    /** Returns whether the work has turned out to be long. From then on it takes turns. */
    synchronized boolean provesLong() {
        if (!isLong && thread != null) {
            isLong = cpu(thread) - cpuBefore > QUICK_CPU_NANOS;
        }
        return isLong;
    }

    CompletableFuture<T> outcome() {
        return outcome;
    }

    Pace pace() {
        return pace;
    }

    private boolean progress(String analysis, double done) {
        long now = System.nanoTime();
        pace = pace.after(analysis, new Pace.Mark(done, seconds(now - began), seconds(worked(now))));
        if (isLong && now - turnStart >= Turns.SHORTEST) {
            awaitTurn(now);
        }
        return !outcome.isDone();
    }

    private void awaitTurn(long now) {
        long start = turns.book(now, now - turnStart);
        waited.addAndGet(start - now);
        turnStart = start;
        try {
            outcome.get(start - now, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException | ExecutionException expected) {
            // The turn has come, or the work has been stopped.
        }
    }

    private long worked(long now) {
        return now - began - waited.get();
    }

    private synchronized void attach(@Nullable Thread worker) {
        thread = worker;
        cpuBefore = worker == null ? 0 : cpu(worker);
    }

    private synchronized void interrupt() {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private static long cpu(Thread thread) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    }

    private static double seconds(long nanos) {
        return (double) nanos / 1e9;
    }
}
