package org.dodai.bridge.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/** Runs the jobs of the procedure one after another, and reports progress by their expected cost. */
final class Work {
    private final Execution execution;
    private final double total;
    private double spent;

    /** Takes the cost of all the jobs to come, in the unit of {@link Costs}. */
    Work(Execution execution, double total) {
        this.execution = execution;
        this.total = total;
    }

    /** Gives the results of blocks in their order. */
    List<double[]> each(int blocks, double cost, IntFunction<double[]> block) {
        List<double[]> results = new ArrayList<>();
        run(blocks, cost, number -> block.apply((int) number), (result, number) -> results.add(result));
        return results;
    }

    /**
     * Adds up the numbers of blocks, group by group. Blocks take turns among the groups, so that progress is even.
     *
     * @param block gives the counts of one part of one group
     */
    List<double[]> sum(int groups, int parts, double cost, Part block) {
        List<double[]> sums = new ArrayList<>();
        run(
                (long) groups * parts,
                cost,
                number -> block.count((int) (number % groups), (int) (number / groups)),
                (counts, number) -> {
                    if (number < groups) {
                        sums.add(new double[counts.length]);
                    }
                    double[] sum = sums.get((int) (number % groups));
                    for (int i = 0; i < counts.length; i++) {
                        sum[i] += counts[i];
                    }
                });
        return sums;
    }

    /** As {@link #sum}, for whole numbers. */
    List<long[]> tally(int groups, int parts, double cost, Part block) {
        return sum(groups, parts, cost, block).stream()
                .map(sums -> Arrays.stream(sums).mapToLong(Math::round).toArray())
                .toList();
    }

    interface Part {
        double[] count(int group, int part);
    }

    private void run(long blocks, double cost, LongFunction<double[]> block, ObjLongConsumer<double[]> collector) {
        AtomicLong done = new AtomicLong();
        execution.run(Job.ofNumbers(blocks, () -> block), result -> {
            collector.accept(result, done.getAndIncrement());
            execution.progress(Math.min(1, (spent + cost * done.get() / blocks) / total));
            return true;
        });
        spent += cost;
    }
}
