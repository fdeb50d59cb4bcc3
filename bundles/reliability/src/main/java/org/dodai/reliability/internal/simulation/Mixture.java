package org.dodai.reliability.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.RandomStream;
import org.dodai.reliability.internal.search.Plane;

/** A sampling density made of normal ones. It is immutable. */
public final class Mixture {

    /** No design point gets less than this share of what the likeliest one gets, in case first order misjudges it. */
    private static final double LEAST_SHARE = 0.02;

    private static final double WIDE_SHARE = 0.1;

    record Part(Gaussian density, double share) {}

    final List<Part> parts;

    Mixture(List<Part> parts) {
        double total = parts.stream().mapToDouble(Part::share).sum();
        this.parts = parts.stream()
                .map(part -> new Part(part.density(), part.share() / total))
                .toList();
    }

    /** Unit densities at the design points, shared out by their first-order probabilities. */
    public static Mixture at(List<Plane> points) {
        double likeliest = points.stream().mapToDouble(Plane::probability).max().orElse(0);
        return new Mixture(points.stream()
                .filter(point -> point.probability() > 1e-6 * likeliest)
                .map(point -> new Part(
                        new Gaussian(Vectors.times(point.beta(), point.alpha()), 1),
                        Math.max(LEAST_SHARE, point.probability() / likeliest)))
                .toList());
    }

    /**
     * Adds a wide density about the origin. It bounds every weight, and it lets a region that nobody has found show itself,
     * as a heavy sample.
     */
    public Mixture defended() {
        int dimension = parts.get(0).density().mean.length;
        double reach = parts.stream()
                .mapToDouble(part -> part.share() * Vectors.dot(part.density().mean, part.density().mean))
                .sum();
        Gaussian wide = new Gaussian(new double[dimension], Math.sqrt(1 + reach / dimension));
        return and(new Mixture(List.of(new Part(wide, 1))), WIDE_SHARE);
    }

    Mixture and(Mixture other, double otherShare) {
        return new Mixture(Stream.concat(
                        parts.stream().map(part -> new Part(part.density(), part.share() * (1 - otherShare))),
                        other.parts.stream().map(part -> new Part(part.density(), part.share() * otherShare)))
                .toList());
    }

    /** The same, with no part narrower than the standard density. */
    Mixture unnarrowed() {
        return new Mixture(parts.stream()
                .map(part ->
                        new Part(new Gaussian(part.density().mean, Math.max(1, part.density().across)), part.share()))
                .toList());
    }

    double[] draw(RandomStream stream) {
        double pick = stream.uniform();
        int k = 0;
        while (k < parts.size() - 1 && pick > parts.get(k).share()) {
            pick -= parts.get(k++).share();
        }
        return parts.get(k).density().draw(stream);
    }

    /** Returns the standard density over the whole mixture's. */
    double weight(double[] u) {
        double standard = -Vectors.dot(u, u) / 2;
        double ratio = 0;
        for (Part part : parts) {
            ratio += part.share() * Math.exp(part.density().logDensity(u) - standard);
        }
        return 1 / ratio;
    }

    /** Returns each part's share of the density at a point. */
    double[] responsibilities(double[] u) {
        double[] logs = new double[parts.size()];
        Arrays.setAll(
                logs,
                k -> Math.log(parts.get(k).share()) + parts.get(k).density().logDensity(u));
        double top = Arrays.stream(logs).max().orElse(0);
        double[] shares = new double[logs.length];
        Arrays.setAll(shares, k -> Math.exp(logs[k] - top));
        return Vectors.times(1 / Arrays.stream(shares).sum(), shares);
    }
}
