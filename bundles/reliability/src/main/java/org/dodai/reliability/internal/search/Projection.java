package org.dodai.reliability.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.dodai.reliability.internal.math.Vectors;

/** The point of an intersection of half-spaces that is nearest to a target, with the multiplier of each half-space. */
final class Projection {
    /** Lets half-spaces that coincide share their multiplier. */
    private static final double RIDGE = 1e-11;

    final double[] point;
    final double[] multipliers;

    private Projection(double[] point, double[] multipliers) {
        this.point = point;
        this.multipliers = multipliers;
    }

    static Optional<Projection> of(double[] target, List<Plane> planes) {
        return of(target, planes, UnaryOperator.identity());
    }

    /**
     * Solves the dual problem by Lawson and Hanson's active sets. It returns nothing if the half-spaces do not meet.
     *
     * @param inverseMetric multiplies by the inverse of the matrix that measures distance
     */
    static Optional<Projection> of(double[] target, List<Plane> planes, UnaryOperator<double[]> inverseMetric) {
        List<double[]> directions =
                planes.stream().map(plane -> inverseMetric.apply(plane.alpha())).toList();
        double[] multipliers = new double[planes.size()];
        BitSet active = new BitSet();
        double[] point = target;
        for (int round = 0; round <= 4 * planes.size(); round++) {
            int worst = mostViolated(planes, point, active);
            if (worst < 0) {
                double[] found = point;
                boolean met =
                        planes.stream().allMatch(plane -> plane.depth(found) > -1e-5 * (1 + Math.abs(plane.beta())));
                return met ? Optional.of(new Projection(point, multipliers)) : Optional.empty();
            }
            active.set(worst);
            boolean settled = false;
            while (!settled && !active.isEmpty()) {
                settled = moveTowards(solve(target, planes, directions, active), multipliers, active);
            }
            point = target;
            for (int k : active.stream().toArray()) {
                point = Vectors.plus(point, multipliers[k], directions.get(k));
            }
        }
        return Optional.empty();
    }

    private static int mostViolated(List<Plane> planes, double[] point, BitSet active) {
        int worst = -1;
        double deepest = -1e-12;
        for (int k = 0; k < planes.size(); k++) {
            if (!active.get(k) && planes.get(k).depth(point) < deepest) {
                deepest = planes.get(k).depth(point);
                worst = k;
            }
        }
        return worst;
    }

    /** The multipliers that put the point on all the active planes. */
    private static double[] solve(double[] target, List<Plane> planes, List<double[]> directions, BitSet active) {
        int[] index = active.stream().toArray();
        RealMatrix gram = MatrixUtils.createRealMatrix(index.length, index.length);
        double[] shortfall = new double[index.length];
        for (int i = 0; i < index.length; i++) {
            Plane plane = planes.get(index[i]);
            shortfall[i] = -plane.depth(target);
            for (int j = 0; j < index.length; j++) {
                gram.setEntry(
                        i, j, Vectors.dot(plane.alpha(), directions.get(index[j])) * (i == j && i > 0 ? 1 + RIDGE : 1));
            }
        }
        double[] solved = new LUDecomposition(gram, 0)
                .getSolver()
                .solve(new ArrayRealVector(shortfall, false))
                .toArray();
        double[] all = new double[planes.size()];
        IntStream.range(0, index.length).forEach(i -> all[index[i]] = solved[i]);
        return all;
    }

    /** Moves as far as no multiplier turns negative, drops the one that would, and says whether it got all the way. */
    private static boolean moveTowards(double[] wanted, double[] multipliers, BitSet active) {
        double share = 1;
        int blocking = -1;
        for (int k : active.stream().toArray()) {
            if (wanted[k] < 0 && multipliers[k] / (multipliers[k] - wanted[k]) < share) {
                share = multipliers[k] / (multipliers[k] - wanted[k]);
                blocking = k;
            }
        }
        for (int k : active.stream().toArray()) {
            multipliers[k] = k == blocking ? 0 : multipliers[k] + share * (wanted[k] - multipliers[k]);
        }
        if (blocking >= 0) {
            active.clear(blocking);
        }
        return blocking < 0;
    }
}
