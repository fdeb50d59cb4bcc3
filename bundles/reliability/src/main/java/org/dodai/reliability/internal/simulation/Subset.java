package org.dodai.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Undefined;

/** Subset simulation, repeated until the scatter between the runs shows its error. */
public final class Subset {
    public static final int MOST_LEVELS = 20;

    private static final int LEAST_RUNS = 12;
    private static final int RUNS_BEFORE_GIVING_UP = 3;

    /** Calls per sample of a level that the least runs take for a probability near 1e-4. */
    private static final int USUAL_COST = 4 * LEAST_RUNS;

    private record Run(double probability, int hits, long calls, Undefined undefined) {}

    private final Region region;
    private final Stopping stopping;
    private final int size;
    private final SummaryStatistics probabilities = new SummaryStatistics();
    private final Trace trace = new Trace();
    private Undefined undefined = Undefined.NONE;
    private long calls;
    private long hits;
    private long dearestRun;
    private int lostRuns;

    private Subset(Region region, Stopping stopping) {
        this.region = region;
        this.stopping = stopping;
        size = (int) Math.max(100, Math.min(region.isOpaque() ? 500 : 1000, stopping.limit() / USUAL_COST / 10 * 10));
    }

    public static Simulated run(Region region, Stopping stopping, Execution execution) {
        Subset subset = new Subset(region, stopping);
        execution.run(stopping.limit() / subset.size, () -> subset::once, run -> subset.collect(run, execution));
        return subset.result();
    }

    private Run once(long number) {
        RandomStream stream = RandomStream.of(stopping.seed(), Purpose.SUBSET, number);
        SubsetRun run = SubsetRun.run(region, size, MOST_LEVELS, stream, new Calls(stopping.limit(), () -> {}));
        return new Run(run.probability(), run.hits().size(), run.calls(), run.undefined());
    }

    private boolean collect(Run run, Execution execution) {
        if (calls + run.calls() > stopping.limit()) {
            return false;
        }
        probabilities.addValue(run.probability());
        calls += run.calls();
        hits += run.hits();
        lostRuns += run.hits() == 0 ? 1 : 0;
        undefined = undefined.plus(run.undefined());
        dearestRun = Math.max(dearestRun, run.calls());
        Tally tally = tally();
        trace.note(tally);
        execution.progress(stopping.done(tally));
        boolean hopeless = probabilities.getN() >= RUNS_BEFORE_GIVING_UP && (hits == 0 || probabilities.getMin() == 1);
        boolean met = probabilities.getN() >= LEAST_RUNS && stopping.isMet(tally);
        return !hopeless && !met && calls + dearestRun <= stopping.limit();
    }

    private Tally tally() {
        return Tally.repeated(calls, hits, probabilities, region.isSafeSide());
    }

    private Simulated result() {
        Tally tally = tally();
        List<Text> caveats = new ArrayList<>();
        if (hits == 0 || probabilities.getMin() == 1) {
            // Only the first level of each run is a plain sample, and so only that gives a bound.
            long plain = probabilities.getN() * size;
            tally = Tally.counted(plain, hits == 0 ? 0 : plain).on(region.isSafeSide());
        }
        if (lostRuns > 0) {
            caveats.add(Text.of(
                    "{0} of {1} runs of subset simulation did not reach failure: the margin stopped falling, or the levels or"
                            + " calls ran out.",
                    "サブセット法 {1} 回のうち {0} 回は破壊に到達しませんでした（余裕が減少しなくなったか、段数または評価回数の上限に達しました）。",
                    lostRuns,
                    probabilities.getN()));
        }
        return new Simulated(tally, calls, undefined, trace, Optional.empty(), caveats);
    }
}
