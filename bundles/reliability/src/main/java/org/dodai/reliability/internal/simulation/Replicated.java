package org.dodai.reliability.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.dodai.api.graph.BlockEvaluator;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.simulation.Counted.Count;
import org.dodai.reliability.internal.space.Undefined;

/** Simulation on evenly spread points. The binomial error does not hold for those, so it comes from replicates. */
public final class Replicated {
    private static final int USUAL_SIZE = 4096;
    private static final int KERNEL_SIZE = 128;

    /** Bounds the memory of one replicate, in numbers. */
    private static final int MOST_VALUES = 1 << 19;

    /** The running totals of one margin. */
    private static final class Total {
        final SummaryStatistics shares = new SummaryStatistics();
        final Trace trace = new Trace();
        Undefined undefined = Undefined.NONE;
        Histogram histogram = new Histogram(0);
        long failures;
    }

    private final ReliabilityProblem problem;
    private final List<Expr> margins;
    private final PointSet points;
    private final Stopping stopping;
    private final long leastReplicates;
    private final long replicates;
    private final int largest;
    private final Program program;
    private final List<Total> totals;
    private long samples;

    private Replicated(ReliabilityProblem problem, PointSet points, long leastReplicates, Stopping stopping) {
        this.problem = problem;
        this.points = points;
        this.stopping = stopping;
        this.leastReplicates = leastReplicates;
        margins = problem.events().stream().map(LimitState::margin).toList();
        program = Program.compile(margins, problem.variables());
        long size = Integer.highestOneBit(MOST_VALUES / (problem.variables().size() + margins.size()));
        if (stopping.targetCov() > 0) {
            size = Math.min(size, program.hasKernel() ? KERNEL_SIZE : USUAL_SIZE);
        }
        replicates = Math.max(leastReplicates, (stopping.limit() + size - 1) / size);
        largest = size(0);
        totals = Stream.generate(Total::new).limit(margins.size()).toList();
    }

    /** Estimates every event of the problem on the same points. */
    public static List<Simulated> run(
            ReliabilityProblem problem, PointSet points, long leastReplicates, Stopping stopping, Execution execution) {
        Replicated run = new Replicated(problem, points, leastReplicates, stopping);
        execution.run(Counted.job(run.replicates, run::worker), replicate -> run.collect(replicate, execution));
        return IntStream.range(0, run.margins.size()).mapToObj(run::result).toList();
    }

    private int size(long replicate) {
        return (int) (stopping.limit() / replicates + (replicate < stopping.limit() % replicates ? 1 : 0));
    }

    private LongFunction<Counted> worker() {
        BlockEvaluator evaluator = program.blockEvaluator(Math.min(largest, 1024));
        double[][] cube = new double[problem.variables().size()][largest];
        return number -> {
            int size = size(number);
            points.fill(cube, size, RandomStream.of(stopping.seed(), Purpose.REPLICATE, number));
            double[][] values = evaluate(cube, size, evaluator);
            return new Counted(
                    size,
                    Arrays.stream(values)
                            .map(column -> count(column, cube, number == 0))
                            .toList());
        };
    }

    private double[][] evaluate(double[][] cube, int size, BlockEvaluator evaluator) {
        double[][] arguments = evaluator.arguments();
        double[][] values = new double[margins.size()][size];
        for (int start = 0; start < size; start += arguments[0].length) {
            int length = Math.min(arguments[0].length, size - start);
            for (int i = 0; i < length; i++) {
                double[] x = physical(cube, start + i);
                for (int k = 0; k < x.length; k++) {
                    arguments[k][i] = x[k];
                }
            }
            evaluator.evaluate(length);
            for (int k = 0; k < values.length; k++) {
                System.arraycopy(evaluator.output(k), 0, values[k], start, length);
            }
        }
        return values;
    }

    private double[] physical(double[][] cube, int sample) {
        double[] u = new double[cube.length];
        Arrays.setAll(u, k -> Phi.quantile(cube[k][sample]));
        return problem.joint().toPhysical(u);
    }

    private Count count(double[] values, double[][] cube, boolean shown) {
        Undefined undefined = Undefined.NONE;
        long failures = 0;
        for (int i = 0; i < values.length; i++) {
            int sample = i;
            failures += values[i] > 0 ? 0 : 1;
            undefined = Double.isNaN(values[i]) ? undefined.and(() -> physical(cube, sample)) : undefined;
        }
        Count count = new Count();
        count.failures = failures;
        count.undefined = undefined;
        count.shown = Arrays.copyOf(values, shown ? Math.min(values.length, 2 * USUAL_SIZE) : 0);
        return count;
    }

    private boolean collect(Counted replicate, Execution execution) {
        samples += replicate.samples();
        boolean met = true;
        double done = 1;
        for (int k = 0; k < totals.size(); k++) {
            Total total = totals.get(k);
            Count count = replicate.counts().get(k);
            if (total.shares.getN() == 0) {
                total.histogram = new Histogram(count.shown.length);
                total.histogram.add(count.shown);
            }
            total.shares.addValue(count.failures / (double) replicate.samples());
            total.failures += count.failures;
            total.undefined = total.undefined.plus(count.undefined);
            Tally tally = tally(total);
            total.trace.note(tally);
            met &= total.shares.getN() >= leastReplicates && stopping.isMet(tally);
            done = Math.min(done, stopping.done(tally));
        }
        execution.progress(done);
        return !met;
    }

    private Tally tally(Total total) {
        if (Math.min(total.failures, samples - total.failures) < Stopping.ENOUGH_HITS) {
            return Tally.counted(samples, total.failures);
        }
        Tally tally = Tally.repeated(samples, total.failures, total.shares, false);
        // Replicates can agree exactly, when each has the same whole number of failing slices, and yet all be off.
        double error = Math.max(tally.error(), 1.5 / samples);
        return new Tally(samples, total.failures, total.failures / (double) samples, error, false, tally.spread());
    }

    private Simulated result(int k) {
        Total total = totals.get(k);
        return new Simulated(
                tally(total),
                samples,
                total.undefined,
                total.trace,
                total.histogram.plot(margins.get(k).unit()),
                List.of());
    }
}
