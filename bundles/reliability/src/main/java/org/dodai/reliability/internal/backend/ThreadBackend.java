package org.dodai.reliability.internal.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dodai.api.Text;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Job;
import org.osgi.service.component.annotations.Component;

/** Runs blocks on threads of this JVM, which it starts for the call and ends before it returns. */
@Component(service = Backend.class)
public final class ThreadBackend implements Backend {
    @Override
    public String id() {
        return "threads";
    }

    @Override
    public Text title() {
        return Text.of("The cores of this machine", "この計算機のコア");
    }

    @Override
    public <T> void run(Job<T> job, Dispatch dispatch, Predicate<T> collector) {
        int threads = dispatch.threads();
        BlockQueue<T> queue = new BlockQueue<>(job, threads, collector);
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, job.blocks()); i++) {
                Thread helper = new Thread(queue::help, "dodai-worker-" + i);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            queue.work();
        } finally {
            queue.dismiss();
            join(helpers, queue);
        }
        queue.rethrow();
    }

    private static void join(List<Thread> helpers, BlockQueue<?> queue) {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    queue.cancel();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
