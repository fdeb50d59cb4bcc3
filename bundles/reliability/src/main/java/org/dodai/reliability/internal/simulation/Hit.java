package org.dodai.reliability.internal.simulation;

import java.util.Arrays;
import java.util.List;
import org.dodai.reliability.internal.math.Vectors;

/** A sample that fell in the region, with its weight. */
public final class Hit {
    final double[] u;
    final double weight;

    Hit(double[] u, double weight) {
        this.u = u;
        this.weight = weight;
    }

    /** Returns the points of those samples that weigh at least as much as the mean, and so could matter. */
    public static List<double[]> weighty(List<Hit> hits) {
        double mean = hits.stream().mapToDouble(hit -> hit.weight).average().orElse(0);
        return hits.stream().filter(hit -> hit.weight >= mean).map(hit -> hit.u).toList();
    }

    /** Returns the number of equal samples that would tell as much as these. */
    public static double effectiveCount(List<Hit> hits) {
        double[] weights = hits.stream().mapToDouble(hit -> hit.weight).toArray();
        double ratio = Arrays.stream(weights).sum() / Vectors.norm(weights);
        return Double.isFinite(ratio) ? ratio * ratio : 0;
    }
}
