package org.dodai.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.graph.BlockEvaluator;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.JointDistribution;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.simulation.Counted.Count;

/** Crude Monte Carlo: every margin on the same samples, evaluated a column at a time. */
public final class Crude {
    /** Columns of this length keep the work of a small model in the first two caches. */
    private static final int COLUMN = 1024;

    private static final int KERNEL_BLOCK = 16;
    private static final int HISTOGRAM_BLOCKS = 8;
    private static final int MOST_HISTOGRAMS = 64;

    private final ReliabilityProblem problem;
    private final List<Expr> margins;
    private final Stopping stopping;
    private final Program program;
    private final BlockPlan plan;
    private final int shownBlocks;
    private final List<Count> totals = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final List<Histogram> histograms = new ArrayList<>();
    private long samples;

    private Crude(ReliabilityProblem problem, List<Expr> margins, Stopping stopping) {
        this.problem = problem;
        this.margins = margins;
        this.stopping = stopping;
        program = Program.compile(margins, problem.variables());
        plan = new BlockPlan(stopping.limit(), program.hasKernel() ? KERNEL_BLOCK : COLUMN);
        int wanted = program.hasKernel() ? 8 * HISTOGRAM_BLOCKS : HISTOGRAM_BLOCKS;
        shownBlocks = margins.size() > MOST_HISTOGRAMS ? 0 : wanted;
        for (int k = 0; k < margins.size(); k++) {
            totals.add(new Count());
            traces.add(new Trace());
            histograms.add(new Histogram(shownBlocks * plan.smallest()));
        }
    }

    /** Runs until the rule is met for every margin. */
    public static List<Simulated> run(
            ReliabilityProblem problem, List<Expr> margins, Stopping stopping, Execution execution) {
        Crude crude = new Crude(problem, margins, stopping);
        execution.run(Counted.job(crude.plan.blocks(), crude::worker), batch -> crude.collect(batch, execution));
        return IntStream.range(0, margins.size()).mapToObj(crude::result).toList();
    }

    private LongFunction<Counted> worker() {
        BlockEvaluator evaluator = program.blockEvaluator(COLUMN);
        JointDistribution.Sampler sampler = problem.joint().sampler();
        return block -> {
            List<Count> counts =
                    Stream.generate(Count::new).limit(margins.size()).toList();
            int size = plan.size(block);
            sampler.start(stopping.seed(), block);
            for (int done = 0; done < size; done += COLUMN) {
                int length = Math.min(COLUMN, size - done);
                sampler.draw(evaluator.arguments(), length);
                evaluator.evaluate(length);
                for (int k = 0; k < counts.size(); k++) {
                    count(evaluator.output(k), length, evaluator.arguments(), counts.get(k));
                }
            }
            for (int k = 0; k < counts.size() && block < shownBlocks; k++) {
                counts.get(k).shown = Arrays.copyOf(evaluator.output(k), size);
            }
            return new Counted(size, counts);
        };
    }

    /** Counts by the bits, with no branch to mispredict. Only a column with an undefined value is gone through again. */
    private static void count(double[] margins, int length, double[][] arguments, Count count) {
        long failures = 0;
        long undefined = 0;
        for (int i = 0; i < length; i++) {
            long bits = Double.doubleToRawLongBits(margins[i]);
            failures += (bits | (bits - 1)) >>> 63;
            undefined |= 0x7FF0000000000000L - (bits & Long.MAX_VALUE);
        }
        if (undefined < 0) {
            failures = 0;
            for (int i = 0; i < length; i++) {
                int sample = i;
                failures += margins[i] > 0 ? 0 : 1;
                if (Double.isNaN(margins[i])) {
                    count.undefined = count.undefined.and(() -> Arrays.stream(arguments)
                            .mapToDouble(column -> column[sample])
                            .toArray());
                }
            }
        }
        count.failures += failures;
    }

    private boolean collect(Counted batch, Execution execution) {
        samples += batch.samples();
        boolean met = true;
        double done = 1;
        for (int k = 0; k < totals.size(); k++) {
            Count total = totals.get(k);
            Count count = batch.counts().get(k);
            total.failures += count.failures;
            total.undefined = total.undefined.plus(count.undefined);
            histograms.get(k).add(count.shown);
            Tally tally = Tally.counted(samples, total.failures);
            traces.get(k).note(tally);
            met &= stopping.isMet(tally);
            done = Math.min(done, stopping.done(tally));
        }
        execution.progress(done);
        return !met;
    }

    private Simulated result(int k) {
        Count total = totals.get(k);
        return new Simulated(
                Tally.counted(samples, total.failures),
                samples,
                total.undefined,
                traces.get(k),
                histograms.get(k).plot(margins.get(k).unit()),
                List.of());
    }
}
