package org.dodai.web.internal.work;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.web.internal.Configuration;
import org.dodai.web.internal.Settings;
import org.dodai.web.internal.http.Problem;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The engine under the server's limits. Whatever goes wrong is thrown as a {@link Problem}. */
@Component(service = Runner.class)
public final class Runner implements AutoCloseable {
    private final Engine engine;
    private final Scheduler scheduler;
    private final Jobs jobs;

    @Activate
    public Runner(@Reference Engine engine, @Reference Configuration configuration) {
        this(engine, configuration.settings());
    }

    public Runner(Engine engine, Settings settings) {
        this.engine = engine;
        scheduler = new Scheduler(settings);
        jobs = new Jobs(settings);
        scheduler.repeat(scheduler::review);
        scheduler.repeat(jobs::expire);
        scheduler.repeat(this::guardMemory);
    }

    public Report run(Case input) {
        return run(input, Function.identity());
    }

    /** Runs a case and makes something of its report, both within one allowance. */
    public <T> T run(Case input, Function<Report, T> use) {
        return await(scheduler.startRun(listener -> use.apply(engine.run(input, options(listener)))));
    }

    /** Does any other work whose size a user decides. */
    public <T> T call(Supplier<T> task) {
        return await(scheduler.startRun(listener -> task.get()));
    }

    public SubmittedJob submit(Case input) {
        SubmittedJob job =
                new SubmittedJob(input.name(), scheduler.startJob(listener -> engine.run(input, options(listener))));
        jobs.add(job);
        return job;
    }

    public Jobs jobs() {
        return jobs;
    }

    @Deactivate
    @Override
    public void close() {
        scheduler.close();
    }

    /** Old results go before work is given up. */
    private void guardMemory() {
        if (!scheduler.isIdle() && Heap.isShort() && !jobs.keepLatest(0)) {
            scheduler.stopLatestLong(Problem.outOfMemory());
        }
    }

    /** One core is left for quick work. */
    private static RunOptions options(RunOptions.Listener listener) {
        RunOptions all = RunOptions.defaults();
        return all.withThreads(Math.max(1, all.threads() - 1)).withListener(listener);
    }

    private static <T> T await(Work<T> work) {
        try {
            return work.outcome().get();
        } catch (ExecutionException e) {
            throw Problem.of(Objects.requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            work.stop(Work.stopped());
            Thread.currentThread().interrupt();
            throw Work.stopped();
        }
    }
}
