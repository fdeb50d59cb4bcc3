package org.dodai.engine.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dodai.api.Text;
import org.dodai.api.study.Job;

/** Runs the jobs of one analysis: from the checkpoint as far as that goes, and then on the chosen backend. */
public final class Dispatcher extends Numbered {
    private final String analysis;
    private final Backends backends;
    private final Optional<Checkpoint> checkpoint;
    private final Supplier<CaseCopy> source;

    /** Kept only for a remote backend, whose workers must follow the analysis as far as the job in hand. */
    private final List<List<double[]>> history = new ArrayList<>();

    private boolean someStayed;

    public Dispatcher(String analysis, Backends backends, Optional<Checkpoint> checkpoint, Supplier<CaseCopy> source) {
        this.analysis = analysis;
        this.backends = backends;
        this.checkpoint = checkpoint;
        this.source = source;
    }

    /** Tells of work that the chosen backend or the checkpoint could not take. */
    public Optional<Text> shortfall() {
        return someStayed && (backends.areRemote() || checkpoint.isPresent())
                ? Optional.of(Text.of(
                        "{0}: some of its work can be neither sent to a cluster nor kept in a checkpoint, and ran in this process.",
                        "{0}: 計算の一部はクラスターへの送信もチェックポイントへの保存もできないため、このプロセスで実行しました。", analysis))
                : Optional.empty();
    }

    @Override
    <T> void bound(Job<T> job, Predicate<T> collector) {
        someStayed = true;
        backends.run(job, collector);
    }

    @Override
    <T> void portable(int number, Job<T> job, Job.Codec<T> codec, Predicate<T> collector) {
        if (checkpoint.isEmpty() && !backends.areRemote()) {
            backends.run(job, collector);
            return;
        }
        List<double[]> results = new ArrayList<>();
        history.add(results);
        Consumer<double[]> remember = backends.areRemote() ? results::add : numbers -> {};
        checkpoint.ifPresent(Checkpoint::beginJob);
        long done = 0;
        boolean wanted = true;
        while (wanted && done < job.blocks()) {
            long block = done;
            Optional<double[]> saved = checkpoint.flatMap(
                    file -> file.next(() -> codec.encode().apply(job.worker().apply(block))));
            if (saved.isEmpty()) {
                break;
            }
            remember.accept(saved.get().clone());
            wanted = collector.test(codec.decode().apply(saved.get()));
            done++;
        }
        if (wanted && done < job.blocks()) {
            long first = done;
            backends.dispatch(
                    from(first, job),
                    () -> new Recipe(source.get(), analysis, history.subList(0, number), first).bytes(),
                    result -> {
                        // A copy, since the collector may go on to change the array that it is handed.
                        double[] numbers = codec.encode().apply(result).clone();
                        checkpoint.ifPresent(file -> file.add(numbers));
                        remember.accept(numbers);
                        return collector.test(result);
                    });
        }
    }
}
