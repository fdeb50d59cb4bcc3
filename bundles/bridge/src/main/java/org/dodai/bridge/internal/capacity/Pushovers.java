package org.dodai.bridge.internal.capacity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.BridgeModel;

/**
 * Monte Carlo over designs for rising factors. One sample serves them all, and climbs only until it first stands: it is
 * taken to stand at every higher factor too.
 */
final class Pushovers {
    private final Plan plan;
    private final Work work;
    private final Costs costs;

    /** The two members' β against γI. */
    record Shears(Curve pier, Curve piles) {
        Found reaching(double target) {
            return pier.reaching(target).orHigher(piles.reaching(target));
        }
    }

    Pushovers(Plan plan, Work work, Costs costs) {
        this.plan = plan;
        this.work = work;
        this.costs = costs;
    }

    /** Counts how often the foundation yields before the pier. {@code designs} has those of each bridge, by factor. */
    Curve foundation(List<Double> factors, List<List<Design>> designs, int samples, Scatter.Purpose purpose) {
        List<long[]> counts = simulate(
                designs,
                samples,
                purpose,
                costs.foundationSample(factors.size() > 1),
                1,
                (sample, bridges, tally) -> climb(bridges.size(), tally, 0, trial -> {
                    BridgeModel model = sample.of(bridges.get(trial));
                    return model.pushover().coefficient() - model.pierCoefficient();
                }));
        return curve(factors, counts, 0, samples);
    }

    /**
     * Counts how often shear comes before flexure. The designs of a bridge differ in their hoops alone, which hardly change
     * the forces in the piles, so one pushover serves them all.
     */
    Shears shear(List<Double> factors, List<List<Design>> designs, int samples, Scatter.Purpose purpose) {
        int trials = factors.size();
        List<long[]> counts =
                simulate(designs, samples, purpose, costs.shearSample(trials > 1), 2, (sample, bridges, tally) -> {
                    Map<Integer, BridgeModel> built = new HashMap<>();
                    IntFunction<BridgeModel> model =
                            trial -> built.computeIfAbsent(trial, unknown -> sample.of(bridges.get(unknown)));
                    Pushover pushover = model.apply(trials / 3).pushover();
                    climb(
                            trials,
                            tally,
                            0,
                            trial -> model.apply(trial).pier().shearCapacity()
                                    - model.apply(trial).pier().strength());
                    climb(
                            trials,
                            tally,
                            1,
                            trial -> 1 - model.apply(trial).pileShear(pushover).use());
                });
        return new Shears(curve(factors, counts, 0, samples), curve(factors, counts, 1, samples));
    }

    private interface Trial {
        void count(Sample sample, List<Bridge> bridges, double[] tally);
    }

    /** A tally has, for each limit state, the failures at each factor and then the samples without a result. */
    private List<long[]> simulate(
            List<List<Design>> designs,
            int samples,
            Scatter.Purpose purpose,
            double cost,
            int limitStates,
            Trial trial) {
        int size = Costs.perBlock(cost);
        return work.tally(
                designs.size(), (samples + size - 1) / size, cost * samples * designs.size(), (bridge, part) -> {
                    Project project = plan.projects().get(bridge);
                    List<Bridge> bridges = designs.get(bridge).stream()
                            .map(design -> project.bridge(design.sizes()))
                            .toList();
                    double[] tally = new double[limitStates * (bridges.size() + 1)];
                    for (int number = part * size; number < Math.min(samples, (part + 1) * size); number++) {
                        trial.count(plan.scatter().sample(purpose, bridge, number, project.site()), bridges, tally);
                    }
                    return tally;
                });
    }

    /** An undefined margin is a failure. */
    static void climb(int trials, double[] tally, int limitState, IntToDoubleFunction margin) {
        int start = limitState * (trials + 1);
        boolean undefined = false;
        for (int trial = 0; trial < trials; trial++) {
            double found = margin.applyAsDouble(trial);
            if (found > 0) {
                break;
            }
            undefined |= Double.isNaN(found);
            tally[start + trial]++;
        }
        tally[start + trials] += undefined ? 1 : 0;
    }

    private static Curve curve(List<Double> factors, List<long[]> counts, int limitState, int samples) {
        int start = limitState * (factors.size() + 1);
        int end = start + factors.size();
        return new Curve(
                factors,
                counts.stream()
                        .map(tally -> Arrays.stream(tally, start, end).boxed().toList())
                        .toList(),
                samples,
                counts.stream().mapToLong(tally -> tally[end]).sum());
    }
}
