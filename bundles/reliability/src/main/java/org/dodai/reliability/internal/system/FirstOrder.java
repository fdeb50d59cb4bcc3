package org.dodai.reliability.internal.system;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.probability.Interval;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Polyhedron;

/**
 * The probability of a union or an intersection of half-spaces. Two are exact; more are sampled with a fixed seed, to
 * about 0.3%, in a way that needs no inverse of their correlation matrix, which is often singular.
 */
public record FirstOrder(double pf, Interval bounds) {
    private static final int SAMPLES = 50_000;

    /** The union of any modes. */
    public static FirstOrder of(List<Polyhedron> modes) {
        if (modes.stream().allMatch(mode -> mode.planes().size() == 1)) {
            return union(modes.stream().map(mode -> mode.planes().get(0)).toList());
        }
        List<Polyhedron> possible =
                modes.stream().filter(mode -> mode.nearest().isPresent()).toList();
        int lines = 8 * SAMPLES / Math.max(1, possible.size());
        List<FirstOrder> each =
                possible.stream().map(mode -> intersection(mode, lines)).toList();
        double sum = each.stream().mapToDouble(FirstOrder::pf).sum();
        Interval bounds = new Interval(
                each.stream().mapToDouble(mode -> mode.bounds().low()).max().orElse(0),
                Math.min(
                        1,
                        each.stream().mapToDouble(mode -> mode.bounds().high()).sum()));
        return within(
                bounds,
                possible.size() < 2
                        ? sum
                        : IntStream.range(0, possible.size())
                                .mapToDouble(k -> each.get(k).pf() * ownShare(possible.get(k), possible, lines))
                                .sum());
    }

    /** A series system, with Ditlevsen's bounds. */
    public static FirstOrder union(List<Plane> all) {
        double largest = all.stream().mapToDouble(Plane::probability).max().orElse(0);
        List<Plane> modes = all.stream()
                .filter(mode -> mode.probability() > 1e-12 * largest)
                .sorted(Comparator.comparingDouble(Plane::beta))
                .toList();
        if (modes.size() < 2) {
            return new FirstOrder(largest, new Interval(largest, largest));
        }
        Bivariate bivariate = new Bivariate();
        double lower = 0;
        double upper = 0;
        for (int j = 0; j < modes.size(); j++) {
            Plane mode = modes.get(j);
            DoubleSummaryStatistics shared = modes.subList(0, j).stream()
                    .mapToDouble(earlier -> bivariate.both(mode, earlier))
                    .summaryStatistics();
            lower += Math.max(0, mode.probability() - shared.getSum());
            upper += Math.max(0, mode.probability() - Math.max(0, shared.getMax()));
        }
        Interval bounds = new Interval(Math.min(1, lower), Math.min(1, Math.max(lower, upper)));
        return within(bounds, upper - lower < 2e-3 * lower ? (lower + upper) / 2 : sampledUnion(modes));
    }

    private static FirstOrder intersection(Polyhedron mode, int lines) {
        List<Plane> planes = mode.planes();
        Bivariate bivariate = new Bivariate();
        double upper = planes.stream().mapToDouble(Plane::probability).min().orElse(1);
        for (int j = 0; j < planes.size(); j++) {
            for (int k = 0; k < j; k++) {
                upper = Math.min(upper, bivariate.both(planes.get(j), planes.get(k)));
            }
        }
        return planes.size() <= 2
                ? new FirstOrder(upper, new Interval(upper, upper))
                : within(new Interval(0, upper), sampledIntersection(mode, lines));
    }

    private static FirstOrder within(Interval bounds, double pf) {
        return new FirstOrder(Math.max(bounds.low(), Math.min(bounds.high(), pf)), bounds);
    }

    /** Draws inside each mode in turn, and shares each point among the modes that hold it (Owen, Maximov and Chertkov). */
    private static double sampledUnion(List<Plane> modes) {
        RandomStream stream = RandomStream.of(0, Purpose.SYSTEM, 0);
        double total = modes.stream().mapToDouble(Plane::probability).sum();
        double pf = 0;
        for (Plane mode : modes) {
            int count = 20 + (int) (SAMPLES * mode.probability() / total);
            double shares = 0;
            for (int i = 0; i < count; i++) {
                double[] z = stream.normals(mode.alpha().length);
                double along = Phi.beta(mode.probability() * (i + stream.uniform()) / count);
                double[] u = Vectors.plus(z, along - Vectors.dot(z, mode.alpha()), mode.alpha());
                shares += 1.0
                        / Math.max(
                                1,
                                modes.stream()
                                        .filter(other -> other.depth(u) >= 0)
                                        .count());
            }
            pf += mode.probability() * shares / count;
        }
        return pf;
    }

    /** Returns the part of a mode's probability that is its own when each point is shared among the modes that hold it. */
    private static double ownShare(Polyhedron mode, List<Polyhedron> all, int samples) {
        RandomStream stream = RandomStream.of(0, Purpose.SYSTEM, 2);
        double[] centre = mode.nearest().orElseThrow();
        double weights = 0;
        double shared = 0;
        for (int i = 0; i < samples; i++) {
            double[] z = stream.normals(centre.length);
            double[] u = Vectors.plus(centre, 1, z);
            if (mode.holds(u)) {
                double weight = Math.exp(-Vectors.dot(z, centre));
                weights += weight;
                shared += weight / all.stream().filter(other -> other.holds(u)).count();
            }
        }
        return weights > 0 ? shared / weights : 1;
    }

    /** Samples lines in one direction around the nearest point; on each the probability is exact. */
    private static double sampledIntersection(Polyhedron mode, int lines) {
        double[] nearest = mode.nearest().orElseThrow();
        double[] direction = Vectors.norm(nearest) > 0.1 ? Vectors.unit(nearest) : mode.inward();
        RandomStream stream = RandomStream.of(0, Purpose.SYSTEM, 1);
        double[] centre = across(nearest, direction);
        double sum = 0;
        for (int i = 0; i < lines; i++) {
            double[] z = across(stream.normals(direction.length), direction);
            double[] foot = Vectors.plus(centre, 1, z);
            double from = Double.NEGATIVE_INFINITY;
            double to = Double.POSITIVE_INFINITY;
            for (Plane plane : mode.planes()) {
                double rate = Vectors.dot(plane.alpha(), direction) + 0.0;
                double crossing = -plane.depth(foot) / rate;
                from = rate >= 0 ? Math.max(from, crossing) : from;
                to = rate < 0 ? Math.min(to, crossing) : to;
            }
            sum += Phi.between(from, to) * Math.exp(-Vectors.dot(z, centre) - Vectors.dot(centre, centre) / 2);
        }
        return sum / lines;
    }

    private static double[] across(double[] u, double[] direction) {
        return Vectors.plus(u, -Vectors.dot(u, direction), direction);
    }
}
