package org.dodai.reliability.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.RandomStream;

/** Points at which to look for parts of a region that the walks have not reached. */
final class Probes {
    /** The furthest that is looked when nothing is known; the probability beyond it is below 1e-32. */
    static final double REACH = 12;

    private Probes() {}

    /** Gives points opposite to the known ones and, in the first round, along the axes and in seeded directions. */
    static List<double[]> around(List<Plane> known, int dimension, boolean sparingly, int round, RandomStream stream) {
        List<double[]> directions = new ArrayList<>();
        known.forEach(plane -> directions.add(Vectors.times(-1, plane.alpha())));
        if (round == 0) {
            for (int i = 0; i < dimension && dimension <= (sparingly ? 12 : 200); i++) {
                directions.add(Vectors.axis(dimension, i));
                directions.add(Vectors.times(-1, Vectors.axis(dimension, i)));
            }
        }
        for (int i = 0; dimension > 1 && (round == 0 || !sparingly) && i < (sparingly ? 12 : 16); i++) {
            directions.add(Vectors.unit(stream.normals(dimension)));
        }
        List<double[]> probes = new ArrayList<>();
        for (double radius : radii(known, sparingly)) {
            directions.forEach(direction -> probes.add(Vectors.times(radius, direction)));
        }
        return probes;
    }

    private static double[] radii(List<Plane> known, boolean sparingly) {
        if (known.isEmpty()) {
            return sparingly ? new double[] {3, 6, REACH} : new double[] {1, 2, 3, 4, 6, 8, REACH};
        }
        double beta = known.get(0).beta();
        return sparingly ? new double[] {1.2 * beta + 1} : new double[] {0.6 * beta, beta + 0.5, 1.2 * beta + 1.5};
    }
}
