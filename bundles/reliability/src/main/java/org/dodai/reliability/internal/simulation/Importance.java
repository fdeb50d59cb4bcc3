package org.dodai.reliability.internal.simulation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Undefined;

/** Importance sampling of one region from a fixed density. */
public final class Importance {
    /** Beyond this distance the squares of the weights underflow. The probability there is below 1e-130. */
    public static final double FURTHEST = 25;

    private static final int BLOCK = 128;
    private static final int KERNEL_BLOCK = 32;
    private static final int LEAST_BLOCKS = 4;
    private static final int MOST_KEPT = 2000;

    private record Batch(int samples, List<Hit> hits, Undefined undefined, double undefinedWeight) {
        double[] pack() {
            Packing packing = new Packing().put(samples).put(undefined).put(undefinedWeight);
            hits.forEach(hit -> packing.put(hit.u).put(hit.weight));
            return packing.numbers();
        }

        static Batch unpack(double[] numbers) {
            DoubleBuffer packed = DoubleBuffer.wrap(numbers);
            Batch batch = new Batch((int) packed.get(), new ArrayList<>(), Packing.undefined(packed), packed.get());
            while (packed.hasRemaining()) {
                batch.hits.add(new Hit(Packing.array(packed), packed.get()));
            }
            return batch;
        }
    }

    private final Region region;
    private final Mixture proposal;
    private final Stopping stopping;
    private final BlockPlan plan;
    private final Trace trace = new Trace();
    private final List<Hit> kept = new ArrayList<>();
    private Undefined undefined = Undefined.NONE;
    private long samples;
    private long hits;
    private double sum;
    private double squares;
    private double heaviest;
    private double undefinedWeight;

    private Importance(Region region, Mixture proposal, Stopping stopping) {
        this.region = region;
        this.proposal = proposal;
        this.stopping = stopping;
        plan = new BlockPlan(stopping.limit(), region.isOpaque() ? KERNEL_BLOCK : BLOCK);
    }

    public static Importance run(Region region, Mixture proposal, Stopping stopping, Execution execution) {
        Importance run = new Importance(region, proposal, stopping);
        execution.run(
                Job.of(run.plan.blocks(), run::worker).portable(Batch::pack, Batch::unpack),
                batch -> run.collect(batch, execution));
        return run;
    }

    public Tally tally() {
        double p = sum / samples;
        double variance = Math.max(0, squares / samples - p * p) / (samples - 1);
        return new Tally(samples, hits, p, Math.sqrt(variance), region.isSafeSide(), Phi.Z95);
    }

    /** Returns the first samples in the region, and any later one that was the heaviest so far. */
    public List<Hit> hits() {
        return List.copyOf(kept);
    }

    public Simulated result() {
        List<Text> caveats = new ArrayList<>();
        if (heaviest > Math.max(0.1, stopping.targetCov()) * sum) {
            caveats.add(Text.of(
                    "one sample carries {0}% of the estimate, so part of the failure region is poorly sampled and the interval"
                            + " may be too narrow.",
                    "1 つのサンプルが推定値の {0}% を占めています。破壊領域の一部を十分に捉えておらず、区間が狭すぎるおそれがあります。", Math.round(100 * heaviest / sum)));
        }
        // The wide part of the density reaches absurd values; they are news only if they weigh in the result.
        boolean matters = region.isSafeSide() || undefinedWeight > 1e-3 * sum;
        return new Simulated(tally(), samples, matters ? undefined : Undefined.NONE, trace, Optional.empty(), caveats);
    }

    private LongFunction<Batch> worker() {
        ToDoubleFunction<double[]> margins = region.margins(Calls.unlimited());
        RandomStream stream = new RandomStream();
        return block -> {
            stream.start(stopping.seed(), Purpose.IMPORTANCE, block);
            List<Hit> inside = new ArrayList<>();
            Undefined lacking = Undefined.NONE;
            double lackingWeight = 0;
            int size = plan.size(block);
            for (int i = 0; i < size; i++) {
                double[] u = proposal.draw(stream);
                double margin = margins.applyAsDouble(u);
                if (region.holds(margin)) {
                    inside.add(new Hit(u, proposal.weight(u)));
                }
                if (Double.isNaN(margin)) {
                    lacking = lacking.and(() -> region.problem().joint().toPhysical(u));
                    lackingWeight += proposal.weight(u);
                }
            }
            return new Batch(size, inside, lacking, lackingWeight);
        };
    }

    private boolean collect(Batch batch, Execution execution) {
        samples += batch.samples();
        hits += batch.hits().size();
        undefined = undefined.plus(batch.undefined());
        undefinedWeight += batch.undefinedWeight();
        for (Hit hit : batch.hits()) {
            if (kept.size() < MOST_KEPT || hit.weight > heaviest) {
                kept.add(hit);
            }
            sum += hit.weight;
            squares += hit.weight * hit.weight;
            heaviest = Math.max(heaviest, hit.weight);
        }
        Tally tally = tally();
        trace.note(tally);
        execution.progress(stopping.done(tally));
        return samples < (long) LEAST_BLOCKS * plan.smallest() || !stopping.isMet(tally);
    }
}
