package org.dodai.reliability.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.space.Surface;

/** A branch linearised at a point: a plane for each of its formulas that has a slope there. */
final class Tangent {
    final double[] u;
    final double[] values;
    final List<Plane> planes = new ArrayList<>();

    /** Whether a formula that is not met has no usable slope, so that there is no way to go. */
    final boolean flat;

    private final List<Integer> formulas = new ArrayList<>();
    private final List<Double> slopes = new ArrayList<>();

    Tangent(Surface surface, double[] u, double[] values) {
        this.u = u;
        this.values = values;
        double[][] gradients = surface.gradients(u);
        boolean stuck = false;
        for (int k = 0; k < values.length; k++) {
            double slope = Vectors.norm(gradients[k]);
            // A surface a million deviations away is only the rounding of a zero gradient.
            if (Double.isFinite(slope) && Math.abs(values[k]) < 1e6 * slope) {
                double[] alpha = Vectors.times(-1 / slope, gradients[k]);
                planes.add(new Plane(Vectors.dot(alpha, u) + values[k] / slope, alpha));
                formulas.add(k);
                slopes.add(slope);
            } else {
                stuck |= !(values[k] <= 0);
            }
        }
        flat = stuck || planes.isEmpty();
    }

    /** Returns by how much other values miss the branch, in this point's measure of distance. NaN stays NaN. */
    double violation(double[] other) {
        double sum = 0;
        for (int k = 0; k < other.length; k++) {
            int plane = formulas.indexOf(k);
            if (!(other[k] <= 0)) {
                sum += plane < 0 ? Double.POSITIVE_INFINITY : other[k] / slopes.get(plane);
            }
        }
        return sum;
    }

    /** Returns the same planes, moved to agree with the values at another point. */
    List<Plane> through(double[] point, double[] other) {
        return IntStream.range(0, planes.size())
                .mapToObj(j -> {
                    double[] alpha = planes.get(j).alpha();
                    return new Plane(Vectors.dot(alpha, point) + other[formulas.get(j)] / slopes.get(j), alpha);
                })
                .toList();
    }

    /** Turns multipliers of the planes into weights of the branch's formulas. */
    double[] weights(double[] multipliers) {
        double[] weights = new double[values.length];
        IntStream.range(0, planes.size()).forEach(j -> weights[formulas.get(j)] = multipliers[j] / slopes.get(j));
        return weights;
    }

    /** Returns the gradient of the weighted sum of the formulas. */
    double[] gradient(double[] weights) {
        double[] sum = new double[u.length];
        for (int j = 0; j < planes.size(); j++) {
            sum = Vectors.plus(
                    sum,
                    -weights[formulas.get(j)] * slopes.get(j),
                    planes.get(j).alpha());
        }
        return sum;
    }
}
