package org.dodai.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.ListSampler;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Undefined;

/**
 * One run of subset simulation (Au and Beck), with the adaptive conditional sampling of Papaioannou, Betz, Zwirglmaier and
 * Straub. One run has no honest error; {@link Subset} repeats it.
 */
public final class SubsetRun {
    /** About this many states of the chains tell as much as one independent sample. */
    public static final double REDUNDANCY = 5;

    /** A threshold, and the step of the chains below it. */
    record Level(double threshold, double step) {}

    private static final int LEVEL_DIVISOR = 10;
    private static final double WANTED_ACCEPTANCE = 0.44;

    private static final class State {
        final double[] u;
        final double level;

        State(double[] u, double level) {
            this.u = u;
            this.level = level;
        }
    }

    private final Region region;
    private final int size;
    private final RandomStream stream;
    private final Calls calls;
    private final ToDoubleFunction<double[]> margins;
    private final List<Level> levels = new ArrayList<>();
    private List<State> states = new ArrayList<>();
    private Undefined undefined = Undefined.NONE;
    private double conditional = 1;
    private double step = 0.6;

    private SubsetRun(Region region, int size, RandomStream stream, Calls calls) {
        this.region = region;
        this.size = size;
        this.stream = stream;
        this.calls = calls;
        margins = region.margins(calls);
    }

    /** Goes down level by level until the region is reached, the threshold stops falling, or levels or calls run out. */
    public static SubsetRun adaptive(Region region, int size, int mostLevels, RandomStream stream, Calls calls) {
        SubsetRun run = new SubsetRun(region, size, stream, calls);
        try {
            run.descend(mostLevels);
        } catch (Calls.Spent e) {
            // The last whole level stands.
            run.states = run.states.size() == size ? run.states : List.of();
        }
        return run;
    }

    /** Goes through levels that are fixed beforehand, which makes the estimate unbiased. */
    static SubsetRun through(List<Level> levels, Region region, int size, RandomStream stream, Calls calls) {
        SubsetRun run = new SubsetRun(region, size, stream, calls);
        run.start();
        for (Level level : levels) {
            run.step = level.step();
            run.enter(level.threshold(), false);
        }
        return run;
    }

    /** Returns the probability of the region, which is zero if it was not reached. */
    public double probability() {
        return conditional * hits().size() / size;
    }

    public List<Hit> hits() {
        return states.stream()
                .filter(state -> state.level <= 0)
                .map(state -> new Hit(state.u, 1))
                .toList();
    }

    public long calls() {
        return calls.used();
    }

    List<Level> levels() {
        return List.copyOf(levels);
    }

    Undefined undefined() {
        return undefined;
    }

    private void start() {
        while (states.size() < size) {
            states.add(evaluate(stream.normals(region.dimension())));
        }
    }

    private void descend(int mostLevels) {
        start();
        for (int level = 1; level < mostLevels; level++) {
            double[] sorted =
                    states.stream().mapToDouble(state -> state.level).sorted().toArray();
            int last = size / LEVEL_DIVISOR - 1;
            // On a plateau that holds all the rest, the level is whatever lies below the plateau.
            while (last >= 0 && sorted[last] == sorted[size - 1]) {
                last--;
            }
            if (last < 0 || sorted[last] <= 0) {
                return;
            }
            double middle = (sorted[last] + sorted[last + 1]) / 2;
            double threshold = Double.isFinite(middle) ? middle : sorted[last];
            enter(threshold, true);
            levels.add(new Level(threshold, step));
        }
    }

    private void enter(double threshold, boolean tuning) {
        List<State> seeds = new ArrayList<>(
                states.stream().filter(state -> state.level <= threshold).toList());
        // The first chains may be one state longer than the rest, and every seed must have the same chance of that.
        ListSampler.shuffle(stream, seeds);
        states = seeds.isEmpty() ? seeds : grow(seeds, threshold, tuning);
        conditional *= seeds.size() / (double) size;
    }

    /** Steps all chains in turn, and may tune the step between turns. */
    private List<State> grow(List<State> seeds, double threshold, boolean tuning) {
        List<State> grown = new ArrayList<>(seeds);
        State[] chains = seeds.toArray(State[]::new);
        for (int turn = 1; grown.size() < size; turn++) {
            int tried = Math.min(chains.length, size - grown.size());
            int accepted = 0;
            for (int k = 0; k < tried; k++) {
                double[] drawnIn = Vectors.times(Math.sqrt(1 - step * step), chains[k].u);
                State candidate = evaluate(Vectors.plus(drawnIn, step, stream.normals(drawnIn.length)));
                if (candidate.level <= threshold) {
                    chains[k] = candidate;
                    accepted++;
                }
                grown.add(chains[k]);
            }
            if (tuning) {
                step = Math.min(1, step * Math.exp((accepted / (double) tried - WANTED_ACCEPTANCE) / Math.sqrt(turn)));
            }
        }
        return grown;
    }

    private State evaluate(double[] u) {
        double margin = margins.applyAsDouble(u);
        if (Double.isNaN(margin)) {
            undefined = undefined.and(() -> region.problem().joint().toPhysical(u));
        }
        return new State(u, region.level(margin));
    }
}
