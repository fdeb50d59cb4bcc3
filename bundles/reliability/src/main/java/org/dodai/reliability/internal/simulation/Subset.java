package org.dodai.reliability.internal.simulation;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Undefined;

/**
 * Subset simulation, repeated until the scatter between the runs shows its error. A first run only chooses the levels. A
 * run that chooses its own is a few percent too high, and no number of repeats would average that away.
 */
public final class Subset {
    public static final int MOST_LEVELS = 20;

    private static final int LEAST_RUNS = 12;
    private static final int MOST_PILOTS = 3;

    /** Calls per sample of a level that the least runs take for a probability near 1e-4. */
    private static final int USUAL_COST = 4 * LEAST_RUNS;

    private record Run(double probability, int hits, long calls, Undefined undefined) {
        double[] pack() {
            return new Packing()
                    .put(probability)
                    .put(hits)
                    .put((double) calls)
                    .put(undefined)
                    .numbers();
        }

        static Run unpack(double[] numbers) {
            DoubleBuffer packed = DoubleBuffer.wrap(numbers);
            return new Run(packed.get(), (int) packed.get(), (long) packed.get(), Packing.undefined(packed));
        }
    }

    private final Region region;
    private final Stopping stopping;
    private final int size;
    private final SummaryStatistics probabilities = new SummaryStatistics();
    private final Trace trace = new Trace();
    private Undefined undefined = Undefined.NONE;
    private long calls;
    private long hits;

    private Subset(Region region, Stopping stopping) {
        this.region = region;
        this.stopping = stopping;
        size = (int) Math.max(100, Math.min(region.isOpaque() ? 500 : 1000, stopping.limit() / USUAL_COST / 10 * 10));
    }

    public static Simulated run(Region region, Stopping stopping, Execution execution) {
        return new Subset(region, stopping).estimate(execution);
    }

    private Simulated estimate(Execution execution) {
        long plain = 0;
        long plainHits = 0;
        for (int attempt = 0; attempt < MOST_PILOTS && calls + size <= stopping.limit(); attempt++) {
            Calls budget = new Calls(stopping.limit() - calls, () -> execution.progress(0));
            SubsetRun pilot = SubsetRun.adaptive(
                    region, size, MOST_LEVELS, RandomStream.of(stopping.seed(), Purpose.SUBSET, -1 - attempt), budget);
            calls += budget.used();
            undefined = undefined.plus(pilot.undefined());
            if (pilot.probability() > 0 && pilot.probability() < 1) {
                return repeat(pilot, execution);
            }
            plain += size;
            plainHits += pilot.probability() > 0 ? size : 0;
        }
        // Only the first level of each run is a plain sample, and so only that gives a bound.
        Text lost = Text.of(
                "subset simulation did not reach failure: the margin stopped falling, or the levels or calls ran out.",
                "サブセット法は破壊に到達しませんでした（余裕が減少しなくなったか、段数または評価回数の上限に達しました）。");
        Tally tally = Tally.counted(plain, plainHits).on(region.isSafeSide());
        return new Simulated(
                tally, calls, undefined, trace, Optional.empty(), plainHits == 0 ? List.of(lost) : List.of());
    }

    private Simulated repeat(SubsetRun pilot, Execution execution) {
        List<SubsetRun.Level> levels = pilot.levels();
        long dearestRun = (levels.size() + 1L) * size;
        if (calls + dearestRun <= stopping.limit()) {
            execution.run(
                    Job.<Run>of(Long.MAX_VALUE, () -> number -> once(levels, number))
                            .portable(Run::pack, Run::unpack),
                    run -> collect(run, execution) && calls + dearestRun <= stopping.limit());
        }
        return new Simulated(tally(), calls, undefined, trace, Optional.empty(), List.of());
    }

    private Run once(List<SubsetRun.Level> levels, long number) {
        Calls used = Calls.unlimited();
        SubsetRun run =
                SubsetRun.through(levels, region, size, RandomStream.of(stopping.seed(), Purpose.SUBSET, number), used);
        return new Run(run.probability(), run.hits().size(), used.used(), run.undefined());
    }

    private boolean collect(Run run, Execution execution) {
        probabilities.addValue(run.probability());
        calls += run.calls();
        hits += run.hits();
        undefined = undefined.plus(run.undefined());
        Tally tally = tally();
        trace.note(tally);
        execution.progress(stopping.done(tally));
        return probabilities.getN() < LEAST_RUNS || !stopping.isMet(tally);
    }

    private Tally tally() {
        return Tally.repeated(calls, hits, probabilities, region.isSafeSide());
    }
}
