package org.dodai.engine.internal.jobs;

import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.engine.RunOptions;

/** The execution of one analysis, or of a part of it. */
public record RunExecution(JobRunner runner, RunOptions.Listener listener, String analysis, double from, double to)
        implements Execution {

    public static Execution of(JobRunner runner, RunOptions options, String analysis) {
        return new RunExecution(runner, options.listener(), analysis, 0, 1);
    }

    @Override
    public <T> void run(Job<T> job, Predicate<T> collector) {
        runner.run(job, collector);
    }

    @Override
    public void progress(double done) {
        if (!listener.progress(analysis, scaled(done)) || Thread.currentThread().isInterrupted()) {
            throw new AnalysisException(Text.of("The analysis {0} was cancelled.", "解析 {0} は中止されました。", analysis));
        }
    }

    @Override
    public Execution part(double start, double end) {
        return new RunExecution(runner, listener, analysis, scaled(start), scaled(end));
    }

    private double scaled(double done) {
        return from + (to - from) * Math.max(0, Math.min(1, done));
    }
}
