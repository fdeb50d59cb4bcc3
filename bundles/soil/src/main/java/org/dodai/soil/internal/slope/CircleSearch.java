package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.dodai.api.result.Point;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the critical circle of masses that slide towards −x: a coarse scan, and then Nelder and Mead's simplex from the best
 * circles that are not neighbours. The factor has creases and jumps, on which a method with gradients would stall.
 */
final class CircleSearch {
    private static final double[] SHARES = {0, 0.25, 0.5, 0.75, 1};
    private static final int STARTS = 5;
    private static final int MOST_STEPS = 120;
    private static final double REJECTED = 1e6;

    /** Where along the ground the surfaces may come out and start. */
    record Limits(double exitFrom, double exitTo, double entryFrom, double entryTo, double minDepth) {}

    /** One circle, by the distances of its ends along the ground and its share of the admissible half-angles. */
    record Candidate(double exit, double entry, double share, Arcs.Span span, Circle circle, double factor) {}

    private record Scanned(int exit, int entry, Candidate candidate) {
        boolean isBeside(Scanned other) {
            return Math.abs(exit - other.exit) <= 1
                    && Math.abs(entry - other.entry) <= 1
                    && Math.abs(candidate.share() - other.candidate.share()) < 0.3;
        }
    }

    private final Solver solver;
    private final Profile profile;
    private final Limits limits;
    private final Arcs arcs;

    /** Only a load or an earthquake moves ground that does not fall towards the exit. */
    private final boolean levelGroundMoves;

    private @Nullable Candidate best;

    CircleSearch(Solver solver, Profile profile, Limits limits) {
        this.solver = solver;
        this.profile = profile;
        this.limits = limits;
        Ground ground = solver.slices.mesh.ground;
        arcs = new Arcs(solver.slices.mesh, limits.minDepth());
        levelGroundMoves = ground.kh() > 0
                || !ground.loads().isEmpty()
                || ground.water().isPresent()
                || !ground.zones().isEmpty();
    }

    Optional<Candidate> run() {
        if (limits.exitFrom() > limits.exitTo() || limits.entryFrom() > limits.entryTo()) {
            return Optional.empty();
        }
        List<Scanned> starts = new ArrayList<>();
        List<Scanned> scanned = scan();
        for (Scanned each : scanned) {
            if (starts.size() < STARTS
                    && each.candidate().factor() < CircleBalance.STABLE
                    && starts.stream().noneMatch(each::isBeside)) {
                starts.add(each);
            }
        }
        starts.forEach(start -> refine(start.candidate(), 0.2, 4e-3, false));
        // The many large circles of a hillside must not crowd out its best small one.
        scanned.stream()
                .map(Scanned::candidate)
                .filter(each -> each.entry() - each.exit() < Profile.SMALL * profile.scale)
                .findFirst()
                .filter(small ->
                        small.factor() < 1.5 * scanned.get(0).candidate().factor())
                .ifPresent(small -> refine(small, 0.2, 2e-3, true));
        starts.stream().limit(2).forEach(start -> refine(start.candidate(), 0.2, 2e-4, true));
        if (!starts.isEmpty() && !solver.slices.mesh.ground.ties().isEmpty()) {
            // Each layer of reinforcement parts one valley from the next, so neighbouring exits need a start each.
            Set<Integer> exits = new HashSet<>();
            for (Scanned each : scanned) {
                if (exits.size() < STARTS && exits.add(each.exit())) {
                    refine(each.candidate(), 0.1, 2e-3, true);
                }
            }
        }
        if (!starts.isEmpty()) {
            refine(Objects.requireNonNull(best), -0.05, 5e-4, false);
            refine(Objects.requireNonNull(best), 0.01, 1e-4, false);
        }
        return Optional.ofNullable(best);
    }

    /** Returns the circle with these ends and this share, or nothing if there is none or it has no factor. */
    Optional<Candidate> at(double exit, double entry, double share) {
        Point low = profile.at(exit);
        Point high = profile.at(entry);
        if (isSliver(low, high)) {
            return Optional.empty();
        }
        Chord chord = new Chord(low, high);
        return arcs.span(chord, low, high).flatMap(span -> judge(exit, entry, share, chord, span));
    }

    private List<Scanned> scan() {
        double[] exits = profile.exits(limits.exitFrom(), limits.exitTo());
        double[] entries = profile.stations(limits.entryFrom(), limits.entryTo());
        List<Scanned> found = new ArrayList<>();
        for (int i = 0; i < exits.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                Point low = profile.at(exits[i]);
                Point high = profile.at(entries[j]);
                if (isSliver(low, high) || !canSlide(low, high)) {
                    continue;
                }
                Chord chord = new Chord(low, high);
                Arcs.Span span = arcs.span(chord, low, high).orElse(null);
                if (span != null) {
                    double[] special = arcs.special(chord)
                            .map(span::shareOf)
                            .filter(share -> share > 0 && share < 1)
                            .toArray();
                    for (double[] shares : List.of(SHARES, special)) {
                        for (double share : shares) {
                            Candidate candidate = judge(exits[i], entries[j], share, chord, span)
                                    .orElse(null);
                            if (candidate != null) {
                                found.add(new Scanned(i, j, candidate));
                            }
                        }
                    }
                }
            }
        }
        found.sort(Comparator.comparingDouble(each -> each.candidate().factor()));
        return found;
    }

    private boolean isSliver(Point exit, Point entry) {
        double run = entry.x() - exit.x();
        double rise = Math.abs(entry.y() - exit.y());
        return run < 0.02 * rise || Math.max(run, rise) < 0.01 * profile.scale;
    }

    /** A mass can also leave higher than it starts, where a mound stands between. */
    private boolean canSlide(Point exit, Point entry) {
        if (entry.y() > exit.y() + Strip.TOUCH) {
            return true;
        }
        Polyline surface = solver.slices.mesh.surface;
        return (levelGroundMoves && entry.y() > exit.y() - 0.25 * profile.scale)
                || IntStream.range(0, surface.size())
                        .anyMatch(i -> surface.x[i] > exit.x()
                                && surface.x[i] < entry.x()
                                && surface.y[i] > exit.y() + Strip.TOUCH);
    }

    private Optional<Candidate> judge(double exit, double entry, double share, Chord chord, Arcs.Span span) {
        Circle circle = chord.circle(span.at(share));
        double factor = solver.factor(circle);
        if (Double.isNaN(factor)) {
            return Optional.empty();
        }
        Candidate candidate = new Candidate(exit, entry, share, span, circle, factor);
        best = best == null || factor < best.factor() ? candidate : best;
        return Optional.of(candidate);
    }

    /**
     * The simplex moves in heights of the slope. Beyond a limit it finds the circle on the limit, a little worse, and so turns back.
     *
     * @param pinned whether the exit stays put, for a circle through the toe lies in a crease that a free simplex does not follow to its end
     */
    private void refine(Candidate start, double reach, double tolerance, boolean pinned) {
        double unit = Math.min(profile.scale, start.entry() - start.exit());
        double inward = start.share() > 0.5 ? -reach : reach;
        double[][] simplex = pinned
                ? new double[][] {{0, 0}, {inward, 0}, {0, reach}}
                : new double[][] {{0, 0, 0}, {inward, 0, 0}, {0, reach, 0}, {0, 0, -reach}};
        new SimplexOptimizer(new SimplePointChecker<>(0, tolerance, MOST_STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MINIMIZE,
                        new InitialGuess(simplex[0]),
                        new NelderMeadSimplex(simplex),
                        new ObjectiveFunction(move -> {
                            double share = start.share() + move[0];
                            double entry = start.entry() + move[1] * unit;
                            double exit = pinned ? start.exit() : start.exit() + move[2] * unit;
                            double shareWithin = Math.max(0, Math.min(1, share));
                            double entryWithin = Math.max(limits.entryFrom(), Math.min(limits.entryTo(), entry));
                            double exitWithin = Math.max(limits.exitFrom(), Math.min(limits.exitTo(), exit));
                            double excess = (Math.abs(exit - exitWithin) + Math.abs(entry - entryWithin)) / unit
                                    + Math.abs(share - shareWithin);
                            return at(exitWithin, entryWithin, shareWithin)
                                            .map(Candidate::factor)
                                            .orElse(REJECTED)
                                    + 1e-3 * excess;
                        }));
    }
}
