package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dodai.api.result.Point;

/** One section, and what is asked of it. A wall slides towards −x only. */
public record SlipRequest(Ground ground, SlipOptions options, Optional<Wall> wall) {
    /** Spencer's method may fail on circles that Bishop's finds this much weaker before its own minimum is not to be believed. */
    private static final double UNSOLVED_SHARE = 0.95;

    /** A surface comes out no later than the front, and starts no sooner than the heel. */
    public record Wall(Point front, double heel) {}

    /**
     * What was found.
     *
     * @param unsolved the least estimate among the surfaces that Spencer's method could not solve, if that is why there is no slip
     */
    public record Answer(SlipRequest request, Optional<Slip> slip, int tried, int rejected, OptionalDouble unsolved) {}

    Answer solve() {
        List<Slip> slips = new ArrayList<>();
        List<Solver> solvers = new ArrayList<>();
        if (ground.isPossible()) {
            solvers.add(oneWay(false, slips));
            if (wall.isEmpty()) {
                solvers.add(mirrored().oneWay(true, slips));
            }
        }
        Optional<Slip> least = slips.stream()
                .filter(slip -> !Double.isNaN(slip.factor()))
                .min(Comparator.comparingDouble(Slip::factor));
        double unsolved =
                solvers.stream().mapToDouble(Solver::leastUnsolved).min().orElse(Double.POSITIVE_INFINITY);
        boolean doubtful = unsolved < UNSOLVED_SHARE * least.map(Slip::factor).orElse(Double.POSITIVE_INFINITY);
        return new Answer(
                this,
                doubtful ? Optional.empty() : least,
                solvers.stream().mapToInt(Solver::tried).sum(),
                solvers.stream().mapToInt(Solver::rejected).sum(),
                doubtful ? OptionalDouble.of(unsolved) : OptionalDouble.empty());
    }

    /** Returns this section on the circle that a search found in another. */
    Optional<Slip> solveOn(Slip other) {
        if (!ground.isPossible()) {
            return Optional.empty();
        }
        SlipRequest frame = other.mirrored() ? mirrored() : this;
        Mesh mesh = new Mesh(frame.ground);
        Profile profile = new Profile(mesh);
        CircleSearch.Candidate held = other.found().orElseThrow();
        // The ends keep their places, since distances along the ground move with a random dimension.
        Point exit = held.circle().exit();
        Point entry = held.circle().entry();
        return new CircleSearch(new Solver(mesh, options), profile, frame.limits(profile))
                .at(profile.along(exit.x(), exit.y()), profile.along(entry.x(), entry.y()), held.share())
                .map(found -> Slip.of(mesh, other.mirrored(), found.factor(), found.circle(), Optional.of(found)));
    }

    SlipRequest mirrored() {
        return new SlipRequest(ground.mirrored(), options.mirrored(), wall);
    }

    CircleSearch.Limits limits(Profile profile) {
        return new CircleSearch.Limits(
                options.exit().map(range -> profile.along(range.from(), false)).orElse(0.0),
                options.exit()
                        .map(range -> profile.along(range.to(), true))
                        .or(() -> wall.map(each ->
                                profile.along(each.front().x(), each.front().y())))
                        .orElse(profile.length()),
                options.entry()
                        .map(range -> profile.along(range.from(), false))
                        .or(() -> wall.map(each -> profile.along(each.heel(), true)))
                        .orElse(0.0),
                options.entry().map(range -> profile.along(range.to(), true)).orElse(profile.length()),
                options.minDepth());
    }

    private Solver oneWay(boolean mirrored, List<Slip> slips) {
        Mesh mesh = new Mesh(ground);
        Solver solver = new Solver(mesh, options);
        options.circle()
                .ifPresent(given -> Circle.arcs(given.x(), given.y(), given.radius(), mesh.surface)
                        .forEach(arc -> slips.add(Slip.of(mesh, mirrored, solver.factor(arc), arc, Optional.empty()))));
        options.surface()
                .flatMap(given -> underground(given, mesh.surface))
                .ifPresent(line -> slips.add(
                        new Slip(mesh, mirrored, solver.factor(line), Optional.empty(), line, Optional.empty())));
        if (options.searches()) {
            Profile profile = new Profile(mesh);
            new CircleSearch(solver, profile, limits(profile))
                    .run()
                    .ifPresent(found ->
                            slips.add(Slip.of(mesh, mirrored, found.factor(), found.circle(), Optional.of(found))));
        }
        return solver;
    }

    /** Returns the part of a surface that is under the ground, if it goes in once and comes out once. An end may be a centimetre short. */
    private static Optional<Polyline> underground(Polyline surface, Polyline ground) {
        double[] places = DoubleStream.concat(
                        Arrays.stream(surface.x),
                        Arrays.stream(ground.x).flatMap(x -> DoubleStream.of(Math.nextDown(x), x)))
                .filter(x ->
                        x >= Math.max(surface.left(), ground.left()) && x <= Math.min(surface.right(), ground.right()))
                .sorted()
                .toArray();
        double[] depth =
                Arrays.stream(places).map(x -> ground.at(x) - surface.at(x)).toArray();
        int[] under = IntStream.range(0, places.length)
                .filter(i -> depth[i] > Strip.TOUCH)
                .toArray();
        if (under.length == 0 || under[under.length - 1] - under[0] >= under.length) {
            return Optional.empty();
        }
        int first = under[0];
        int last = under[under.length - 1];
        boolean open =
                (first == 0 && Math.min(depth[0], ground.at(Math.nextDown(places[0])) - surface.at(places[0])) > 0.01)
                        || (last == places.length - 1 && depth[last] > 0.01);
        if (open) {
            return Optional.empty();
        }
        double from = first == 0
                ? places[0]
                : places[first]
                        - (places[first] - places[first - 1]) * depth[first] / (depth[first] - depth[first - 1]);
        double to = last == places.length - 1
                ? places[last]
                : places[last] + (places[last + 1] - places[last]) * depth[last] / (depth[last] - depth[last + 1]);
        double[] x = DoubleStream.concat(
                        DoubleStream.of(from, to), Arrays.stream(surface.x).filter(each -> each > from && each < to))
                .sorted()
                .toArray();
        return Optional.of(new Polyline(x, Arrays.stream(x).map(surface::at).toArray()));
    }
}
