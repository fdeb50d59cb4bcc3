package org.dodai.reliability.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.space.Surface;

/**
 * Looks for the design points of one limit state: those of failure if the origin is safe, and those of survival if it is
 * not. It is deterministic, and it stops quietly when its calls are spent.
 */
public final class Search {
    private static final double FURTHEST = 1000;
    private static final int MOST_POINTS = 64;
    private static final int MOST_CURVED_DIMENSIONS = 200;

    private final Calls calls;
    private final Region region;
    private final ToDoubleFunction<double[]> margins;
    private final boolean opaque;
    private final double[] origin;
    private final RandomStream stream = RandomStream.of(0, Purpose.SEARCH, 0);
    private final List<Surface> branches = new ArrayList<>();
    private final List<Found> points = new ArrayList<>();
    private final List<Found> rejected = new ArrayList<>();
    private final Set<Descent.Setback> setbacks = EnumSet.noneOf(Descent.Setback.class);
    private List<Expr> edges = List.of();
    private double nearestSeen = Double.POSITIVE_INFINITY;
    private boolean spent;
    private boolean lookedAround;
    private boolean testsCurvature = true;

    /** Takes one call, to see which side the origin is on. */
    public Search(Region failure, Calls calls) {
        this.calls = calls;
        margins = failure.margins(calls);
        opaque = failure.isOpaque();
        origin = new double[failure.dimension()];
        region = failure.side(failure.holds(margins.applyAsDouble(origin)));
    }

    /** Returns the side that is searched, which is the one without the origin. */
    public Region region() {
        return region;
    }

    /** Leaves out the test for a minimum, which on a kernel costs calls by the square of the dimension. */
    public Search withoutCurvature() {
        testsCurvature = false;
        return this;
    }

    /** One walk from the origin on each branch. */
    public void once() {
        guarded(() -> new Branches(region)
                .split(mostBranches())
                .forEach(branch -> walk(surface(branch), origin, nearest() + 8)));
    }

    /** Walks on every branch and to every edge of the formula, then looks around for what that has missed. */
    public void thoroughly() {
        guarded(() -> {
            Branches split = new Branches(region);
            split.split(mostBranches()).forEach(branch -> branches.add(surface(branch)));
            branches.forEach(this::solve);
            edges = opaque ? List.of() : split.edges();
            walkToEdges(origin);
            // A second round looks opposite to, and around, whatever the first has added.
            for (int round = 0, known = -1; round < (opaque ? 2 : 3) && known < points.size(); round++) {
                known = points.size();
                probe(round);
            }
            lookedAround = true;
        });
    }

    /** Starts from those of these points of the region that no design point accounts for. */
    public void follow(List<double[]> inside) {
        guarded(() -> {
            int known = points.size();
            followUp(inside);
            if (points.size() > known) {
                // A region that only samples could find may well have a mirror image that they missed.
                probe(1);
            }
        });
    }

    /** Takes over points that another search found, where they are design points of this region too. */
    public void adopt(List<Found> others) {
        guarded(() -> others.stream()
                .filter(other -> !isKnown(other.u(), points) && bordersRegion(other))
                .forEach(this::add));
    }

    /** Returns every design point, nearest first. */
    public List<Found> points() {
        return List.copyOf(points);
    }

    /** Returns the design points that lie outside the half-space of every nearer one, nearest first. */
    public List<Found> distinctPoints() {
        List<Found> distinct = new ArrayList<>();
        for (Found point : points) {
            if (distinct.stream()
                    .allMatch(nearer -> nearer.isCorner() || nearer.plane().depth(point.u()) < -1e-3)) {
                distinct.add(point);
            }
        }
        return distinct;
    }

    /** Whether any point of the region has been seen. */
    public boolean sawRegion() {
        return Double.isFinite(nearestSeen) || !points.isEmpty();
    }

    /** Says why the nearest point found is not to be taken for the design point, or why there is none. */
    public Optional<Text> doubt() {
        if (spent) {
            return Optional.of(Text.of(
                    "the budget of calls ran out before the search for the design point ended.",
                    "設計点の探索が終わる前に評価回数の上限に達しました。"));
        }
        if (!points.isEmpty() && nearestSeen > nearest() - (opaque ? 0.1 : 0.01)) {
            return Optional.empty();
        }
        if (Double.isFinite(nearestSeen)) {
            return Optional.of(Text.of(
                    "the search for the design point did not converge: the limit state is crossed at a distance of about {0},"
                            + " but at a jump, a corner or a zero gradient that cannot be followed.",
                    "設計点の探索が収束しません。距離 {0} 付近で限界状態を越えますが、不連続・角・勾配ゼロのため追跡できません。", Numbers.brief(nearestSeen, 3)));
        }
        if (setbacks.contains(Descent.Setback.UNDEFINED)) {
            return Optional.of(Text.of(
                    "the search did not converge: the margin is undefined where it starts.",
                    "探索の開始点で限界状態関数を定義できないため、収束しません。"));
        }
        return Optional.of(
                setbacks.contains(Descent.Setback.FLAT)
                        ? Text.of(
                                "the search did not converge: the margin has a zero gradient where it starts.",
                                "探索の開始点で限界状態関数の勾配がゼロのため、収束しません。")
                        : Text.of("the search for the design point did not converge.", "設計点の探索が収束しません。"));
    }

    /** Whether the search went on to probe all round the origin, so that seeing nothing means something. */
    public boolean hasLookedAround() {
        return lookedAround;
    }

    private boolean isUnexplained(double[] u) {
        return depth(u) < -0.05;
    }

    private void solve(Surface branch) {
        double[] start = origin;
        for (int attempt = 0; attempt < (opaque ? 3 : 5) && !walk(branch, start, nearest() + 8); attempt++) {
            start = attempt % 2 == 0
                    ? Vectors.times(2, Vectors.unit(stream.normals(origin.length)))
                    : Vectors.times(-1, start);
        }
    }

    private void probe(int round) {
        List<double[]> probes = Probes.around(planes(), origin.length, opaque, round, stream);
        followUp(probes.stream()
                .filter(this::isUnexplained)
                .filter(this::isInside)
                .toList());
    }

    private void followUp(List<double[]> inside) {
        List<double[]> waiting = new ArrayList<>(inside);
        for (int futile = 0; futile < (opaque ? 2 : 5) && points.size() < MOST_POINTS; ) {
            waiting.removeIf(u -> !isUnexplained(u));
            if (waiting.isEmpty()) {
                return;
            }
            double[] hint = Collections.min(
                    waiting, Comparator.comparingDouble(this::depth).thenComparingDouble(Vectors::norm));
            waiting.removeIf(u -> Vectors.dot(u, hint) >= 0.95 * Vectors.norm(u) * Vectors.norm(hint));
            int known = points.size();
            startNear(hint);
            futile += points.size() > known ? 0 : 1;
        }
    }

    /** Halves the way from the origin to a point of the region, and walks from the crossing. */
    private void startNear(double[] hint) {
        double outside = 0;
        double inside = 1;
        for (int halving = 0; halving < (opaque ? 4 : 10); halving++) {
            double middle = (outside + inside) / 2;
            if (isInside(Vectors.times(middle, hint))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        double[] crossing = Vectors.times(inside, hint);
        nearestSeen = Math.min(nearestSeen, Vectors.norm(crossing));
        Surface branch = branches.stream()
                .filter(each -> branches.size() == 1
                        || Arrays.stream(each.values(crossing)).allMatch(value -> value <= 0))
                .findFirst()
                .orElseGet(() -> surface(List.of(new Branches(region).whole())));
        double[] before = Vectors.times(outside, hint);
        if (!walk(branch, crossing, FURTHEST)) {
            walk(branch, before, FURTHEST);
        }
        if (isUnexplained(crossing)) {
            walkToEdges(before);
        }
    }

    private void walkToEdges(double[] start) {
        for (Expr edge : edges) {
            boolean positive = surface(List.of(edge)).values(start)[0] > 0;
            walk(surface(List.of(positive ? edge : edge.negated())), start, nearest() + 4);
        }
    }

    /** Returns whether the walk came to an end that another start would not improve on. */
    private boolean walk(Surface branch, double[] start, double furthest) {
        Descent descent =
                new Descent(branch, u -> Vectors.norm(u) > Math.min(furthest, FURTHEST) || isKnown(u, points));
        Optional<Found> end = descent.from(start);
        if (end.isEmpty()) {
            setbacks.add(descent.setback());
            return descent.setback() == Descent.Setback.ABANDONED;
        }
        Found found = end.get();
        if (isKnown(found.u(), points) || isKnown(found.u(), rejected)) {
            return true;
        }
        if (isSaddle(found) && rejected.size() < MOST_POINTS) {
            rejected.add(found);
            nearestSeen = Math.min(nearestSeen, bordersRegion(found) ? found.distance() : nearestSeen);
            for (int side = -1; side <= 1; side += 2) {
                double step = side * Math.max(0.5, 0.2 * found.distance());
                walk(branch, Vectors.plus(found.u(), step, found.curvature().leastDirection()), furthest);
            }
        } else if (bordersRegion(found)) {
            add(found);
        }
        return true;
    }

    private boolean isSaddle(Found found) {
        return testsCurvature
                && origin.length <= MOST_CURVED_DIMENSIONS
                && found.curvature().isSaddle(found.distance(), opaque ? 0.1 : 1e-3);
    }

    /** Tests a point against the model itself: the region must begin just beyond it, and not before it. */
    private boolean bordersRegion(Found found) {
        double step = opaque ? 0.1 : 1e-4;
        double[] before = Vectors.plus(found.u(), -step, found.plane().alpha());
        if (found.distance() > step && isInside(before)) {
            nearestSeen = Math.min(nearestSeen, Vectors.norm(before));
            return false;
        }
        return isInside(Vectors.plus(found.u(), step, found.inward()));
    }

    private void add(Found found) {
        points.add(found);
        points.sort(Comparator.comparingDouble(point -> Math.rint(1e6 * point.distance())));
    }

    private boolean isKnown(double[] u, List<Found> known) {
        return known.stream()
                .anyMatch(point ->
                        Vectors.distance(point.u(), u) < (opaque ? 0.2 : 0.03) * Math.min(2, 0.1 + point.distance()));
    }

    private boolean isInside(double[] u) {
        return region.holds(margins.applyAsDouble(u));
    }

    private double depth(double[] u) {
        return planes().stream().mapToDouble(plane -> plane.depth(u)).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private List<Plane> planes() {
        return points.stream().map(Found::plane).toList();
    }

    private int mostBranches() {
        return opaque ? 16 : 128;
    }

    private double nearest() {
        return points.isEmpty() ? Double.POSITIVE_INFINITY : points.get(0).distance();
    }

    private Surface surface(List<Expr> formulas) {
        return new Surface(region.problem(), formulas, calls);
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (Calls.Spent e) {
            spent = true;
        }
    }
}
