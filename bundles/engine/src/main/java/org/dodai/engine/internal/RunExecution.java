package org.dodai.engine.internal;

import java.util.Comparator;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.engine.RunOptions;

/** The execution of one analysis, or of a part of it. */
record RunExecution(Services services, RunOptions options, String analysis, double from, double to)
        implements Execution {

    @Override
    public <T> void run(Job<T> job, Predicate<T> collector) {
        Backend backend = services.backends().stream()
                .min(Comparator.comparing(Backend::id))
                .orElseThrow(() -> new AnalysisException(
                        Text.of("No backend is installed to run {0} on.", "{0} を実行するバックエンドがありません。", analysis)));
        backend.run(job, options.threads(), collector);
    }

    @Override
    public void progress(double done) {
        if (!options.listener().progress(analysis, scaled(done))
                || Thread.currentThread().isInterrupted()) {
            throw new AnalysisException(Text.of("The analysis {0} was cancelled.", "解析 {0} は中止されました。", analysis));
        }
    }

    @Override
    public Execution part(double start, double end) {
        return new RunExecution(services, options, analysis, scaled(start), scaled(end));
    }

    private double scaled(double done) {
        return from + (to - from) * Math.max(0, Math.min(1, done));
    }
}
