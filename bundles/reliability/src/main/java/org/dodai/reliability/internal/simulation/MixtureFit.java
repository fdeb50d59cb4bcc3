package org.dodai.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.search.Plane;

/**
 * Fits a sampling density to samples of a region, by expectation and maximisation (the cross-entropy method). What the
 * samples are too few to show is left as the design points have it.
 */
public final class MixtureFit {
    private static final int ROUNDS = 3;
    private static final int MOST_CLUSTERS = 8;
    private static final double NEGLIGIBLE_SHARE = 0.005;

    private final List<Hit> hits;
    private final double redundancy;
    private final int dimension;
    private final double total;

    /** The redundancy is how many of the samples tell as much as one independent one, as on a Markov chain. */
    private MixtureFit(List<Hit> hits, double redundancy) {
        this.hits = hits;
        this.redundancy = redundancy;
        dimension = hits.get(0).u.length;
        total = hits.stream().mapToDouble(hit -> hit.weight).sum();
    }

    /**
     * Returns the density to sample from: the fit, with a share kept for the design points as they are and for unit
     * scatter, so that a bad fit costs samples and not correctness. There must be a hit or a design point.
     */
    public static Mixture proposal(List<Plane> designPoints, List<Hit> hits, double redundancy, double designShare) {
        Mixture anchors = Mixture.at(designPoints);
        if (Hit.effectiveCount(hits) == 0) {
            return anchors.defended();
        }
        Mixture fitted = new MixtureFit(hits, redundancy).fit(anchors, designPoints);
        return fitted.and(fitted.unnarrowed(), 0.2).and(anchors, designShare).defended();
    }

    private Mixture fit(Mixture anchors, List<Plane> designPoints) {
        Mixture centred = new Mixture(List.of(new Mixture.Part(new Gaussian(new double[dimension], 1), 1)));
        Gaussian round = refit(centred.parts.get(0).density(), hits);
        Mixture mixture =
                anchors.and(clusters(designPoints), 0.3).and(new Mixture(List.of(new Mixture.Part(round, 1))), 0.1);
        for (int i = 0; i < ROUNDS; i++) {
            mixture = improved(mixture);
        }
        return mixture;
    }

    /** Groups the samples that no design point accounts for by their direction, heaviest first. */
    private Mixture clusters(List<Plane> designPoints) {
        List<Hit> left = new ArrayList<>(hits);
        left.removeIf(hit -> designPoints.stream().anyMatch(point -> point.depth(hit.u) > -0.3));
        List<Mixture.Part> parts = new ArrayList<>();
        for (int i = 0; i < MOST_CLUSTERS && !left.isEmpty(); i++) {
            double[] lead = Collections.max(left, Comparator.comparingDouble(hit -> hit.weight)).u;
            double[] centre = mean(near(left, lead, 0.5));
            List<Hit> members = near(left, centre, 0.7);
            left.removeAll(new HashSet<>(members));
            double share = members.stream().mapToDouble(hit -> hit.weight).sum() / total;
            double[] trusted = shrunk(new double[dimension], centre, Hit.effectiveCount(members) / redundancy);
            if (share > NEGLIGIBLE_SHARE && Vectors.norm(trusted) > 0.5 * Vectors.norm(centre)) {
                parts.add(new Mixture.Part(new Gaussian(trusted, 1), share));
            }
        }
        return new Mixture(parts);
    }

    private Mixture improved(Mixture mixture) {
        List<double[]> shares =
                hits.stream().map(hit -> mixture.responsibilities(hit.u)).toList();
        List<Mixture.Part> parts = new ArrayList<>();
        for (int k = 0; k < mixture.parts.size(); k++) {
            List<Hit> own = new ArrayList<>();
            for (int i = 0; i < hits.size(); i++) {
                own.add(new Hit(hits.get(i).u, hits.get(i).weight * shares.get(i)[k]));
            }
            double share = own.stream().mapToDouble(hit -> hit.weight).sum() / total;
            if (share > NEGLIGIBLE_SHARE) {
                parts.add(new Mixture.Part(refit(mixture.parts.get(k).density(), own), share));
            }
        }
        return parts.isEmpty() ? mixture : new Mixture(parts);
    }

    private Gaussian refit(Gaussian old, List<Hit> own) {
        double count = Math.max(1, Hit.effectiveCount(own) / redundancy);
        double[] mean = shrunk(old.mean, mean(own), count);
        // A round density is not to be given a direction by chance.
        Gaussian moved = new Gaussian(old.isCentred() && Vectors.norm(mean) < 1 ? old.mean : mean, 1);
        int free = moved.freeDimensions();
        if (free == 0) {
            return moved;
        }
        double weights = own.stream().mapToDouble(hit -> hit.weight).sum();
        double variance = own.stream()
                        .mapToDouble(hit -> hit.weight / weights * moved.squaredAcross(hit.u))
                        .sum()
                / free;
        if (Math.abs(variance - 1) < 2 * Math.sqrt(2 / (count * free))) {
            return moved;
        }
        // Somewhat too wide costs little; too narrow gives heavy weights.
        return new Gaussian(moved.mean, Math.max(0.3, Math.sqrt(variance) * (1 + 0.25 / Math.sqrt(free))));
    }

    /**
     * Moves only by what is more than the noise of the mean: all the way in a coordinate that stands out from it, and in the
     * others by James and Stein's rule.
     */
    private double[] shrunk(double[] from, double[] to, double count) {
        double noise = 1 / Math.max(1, count);
        double[] way = Vectors.plus(to, -1, from);
        double[] unclear = Arrays.stream(way)
                .map(step -> step * step > 12 * noise ? 0 : step)
                .toArray();
        double squares = Vectors.dot(unclear, unclear);
        return Vectors.plus(to, squares > dimension * noise ? -dimension * noise / squares : -1, unclear);
    }

    private static List<Hit> near(List<Hit> hits, double[] centre, double share) {
        return hits.stream()
                .filter(hit -> Vectors.dot(hit.u, centre) >= share * Vectors.dot(centre, centre))
                .toList();
    }

    private double[] mean(List<Hit> members) {
        double weights = members.stream().mapToDouble(hit -> hit.weight).sum();
        double[] mean = new double[dimension];
        for (Hit hit : members) {
            mean = weights > 0 ? Vectors.plus(mean, hit.weight / weights, hit.u) : mean;
        }
        return mean;
    }
}
