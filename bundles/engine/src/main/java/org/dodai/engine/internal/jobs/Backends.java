package org.dodai.engine.internal.jobs;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.study.Backend;
import org.dodai.api.study.Job;
import org.dodai.engine.RunOptions;
import org.dodai.engine.internal.plugin.Host;

/** The backends that a run uses: one in this process, and a remote one if the user chose it. */
public final class Backends implements JobRunner {
    private final Optional<Backend> local;
    private final Optional<Backend> remote;
    private final RunOptions options;

    /** Refuses the name of a backend that is not installed. A plug-in's does not take over from a built-in one unasked. */
    public Backends(List<Backend> installed, Host host, RunOptions options) {
        this.options = options;
        Optional<Backend> chosen = options.backend().map(id -> named(id, installed));
        remote = chosen.filter(Backend::isRemote);
        local = chosen.filter(each -> !each.isRemote())
                .or(() -> installed.stream()
                        .filter(each -> !each.isRemote())
                        .min(Comparator.comparing((Backend each) -> !host.isBuiltIn(each))
                                .thenComparing(Backend::id)));
    }

    /** Runs a job in this process. */
    @Override
    public <T> void run(Job<T> job, Predicate<T> collector) {
        local.orElseThrow(() -> new AnalysisException(
                        Text.of("No backend is installed to run heavy work on.", "計算を実行するバックエンドがありません。")))
                .run(unchecked(job), Backend.Dispatch.local(options.threads()), collector);
    }

    /** Runs a job that has a codec, elsewhere if the user chose so. */
    <T> void dispatch(Job<T> job, Supplier<byte[]> recipe, Predicate<T> collector) {
        remote.ifPresentOrElse(
                backend ->
                        backend.run(job, new Backend.Dispatch(options.threads(), options.address(), recipe), collector),
                () -> run(job, collector));
    }

    boolean areRemote() {
        return remote.isPresent();
    }

    /** A kernel in another JVM language can throw a checked exception, which would end a backend's thread and lose its block. */
    private static <T> Job<T> unchecked(Job<T> job) {
        Supplier<LongFunction<T>> workers = () -> {
            LongFunction<T> worker = job.worker();
            return block -> {
                try {
                    return worker.apply(block);
                } catch (RuntimeException e) {
                    throw e;
                } catch (Exception e) {
                    throw new UndeclaredThrowableException(e);
                }
            };
        };
        return new Job<>(job.blocks(), workers, job.codec());
    }

    private static Backend named(String id, List<Backend> installed) {
        return installed.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Text.of(
                                "the backend {0} is not installed; docs/long-runs.md says how to add one.",
                                "バックエンド {0} はインストールされていません（追加の方法は docs/long-runs.md）。", id)
                        .then(Spelling.advice(
                                id, installed.stream().map(Backend::id).toList()))));
    }
}
