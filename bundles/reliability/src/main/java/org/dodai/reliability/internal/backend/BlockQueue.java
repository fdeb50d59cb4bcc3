package org.dodai.reliability.internal.backend;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Job;
import org.jspecify.annotations.Nullable;

/** Deals out block numbers, and passes the results on in order. Workers may run only a little ahead of the collector. */
final class BlockQueue<T> {
    private static final int AHEAD_PER_THREAD = 16;
    private static final long HEAD_START_MILLIS = 20;

    private final CountDownLatch dismissed = new CountDownLatch(1);
    private final Job<T> job;
    private final long blocks;
    private final long mostAhead;
    private final Predicate<T> collector;

    /** A block that threw is kept as a result that throws, so that it counts only if its turn comes. */
    private final Map<Long, Supplier<T>> finished = new HashMap<>();

    private long dealt;
    private long collected;
    private boolean stopped;
    private @Nullable Throwable failure;

    BlockQueue(Job<T> job, int threads, Predicate<T> collector) {
        this.job = job;
        blocks = job.blocks();
        this.mostAhead = (long) AHEAD_PER_THREAD * threads;
        this.collector = collector;
    }

    /** Joins in only if the work lasts. On a short job, code that is still being compiled runs slower on two threads. */
    void help() {
        try {
            if (!dismissed.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS)) {
                work();
            }
        } catch (InterruptedException e) {
            cancel();
        }
    }

    /** Tells the helpers that have not begun that there is nothing left. */
    void dismiss() {
        dismissed.countDown();
    }

    void work() {
        try {
            LongFunction<T> worker = job.worker();
            for (long block = deal(); block >= 0; block = deal()) {
                finish(block, attempt(worker, block));
            }
        } catch (InterruptedException e) {
            cancel();
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    void cancel() {
        fail(new AnalysisException(Text.of("The run was cancelled.", "実行は中止されました。")));
    }

    synchronized void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private Supplier<T> attempt(LongFunction<T> worker, long block) {
        try {
            T result = worker.apply(block);
            return () -> result;
        } catch (RuntimeException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** Returns -1 when there is nothing more to do. */
    private synchronized long deal() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        while (!stopped && dealt < blocks && dealt - collected >= mostAhead) {
            wait();
        }
        return stopped || dealt == blocks ? -1 : dealt++;
    }

    private synchronized void finish(long block, Supplier<T> result) {
        finished.put(block, result);
        while (!stopped) {
            Supplier<T> next = finished.remove(collected);
            if (next == null) {
                break;
            }
            collected++;
            // Stopped until the collector has answered, so that nothing follows a block whose collection threw.
            stopped = true;
            stopped = !collector.test(next.get());
        }
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        stopped = true;
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }
}
