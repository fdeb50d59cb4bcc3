package org.dodai.engine.internal.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/** Leads an analysis through the results that its earlier jobs gave elsewhere, and stops it at the job that is wanted. */
public final class Replay extends Numbered {
    /** An error, since analyses catch exceptions and carry on. */
    private static final class Reached extends Error {}

    private final Recipe recipe;
    private Optional<Job<double[]>> found = Optional.empty();

    private Replay(Recipe recipe) {
        this.recipe = recipe;
    }

    /** Returns the recipe's job, given what runs its analysis. */
    public static Job<double[]> find(Recipe recipe, Consumer<JobRunner> analysis) {
        Replay replay = new Replay(recipe);
        try {
            analysis.accept(replay);
        } catch (Reached | AnalysisException e) {
            if (replay.found.isEmpty()) {
                throw e;
            }
        }
        return replay.found.orElseThrow(() -> new AnalysisException(Text.of(
                "The analysis {0} went another way here than where it began.",
                "解析 {0} が、開始した計算機とは異なる経過をたどりました。", recipe.analysis())));
    }

    @Override
    <T> void bound(Job<T> job, Predicate<T> collector) {
        Execution.inline().run(job, collector);
    }

    @Override
    <T> void portable(int number, Job<T> job, Job.Codec<T> codec, Predicate<T> collector) {
        if (number < recipe.history().size()) {
            List<double[]> known = recipe.history().get(number);
            LongFunction<T> blocks = block -> block < known.size()
                    ? codec.decode().apply(known.get((int) block))
                    : job.worker().apply(block);
            // A job that ended on a block that threw must throw here too.
            Execution.inline().run(Job.of(job.blocks(), () -> blocks), collector);
            return;
        }
        Job<T> rest = from(recipe.firstBlock(), job);
        found = found.or(() -> Optional.of(Job.ofNumbers(rest.blocks(), () -> {
            LongFunction<T> worker = rest.worker();
            return block -> codec.encode().apply(worker.apply(block));
        })));
        throw new Reached();
    }
}
