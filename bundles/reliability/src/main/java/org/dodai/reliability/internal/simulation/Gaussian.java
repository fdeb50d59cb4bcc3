package org.dodai.reliability.internal.simulation;

import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.random.RandomStream;

/**
 * A normal density in standard space. Along the line from the origin to its mean it has unit scatter, which keeps the
 * weights of points far out bounded; across that line it has the given one. At the origin it is the same all round.
 */
final class Gaussian {
    final double[] mean;
    final double across;

    private final double[] axis;
    private final double logWidth;

    Gaussian(double[] mean, double across) {
        this.mean = mean;
        this.across = across;
        axis = isCentred() ? mean : Vectors.unit(mean);
        logWidth = freeDimensions() * Math.log(across);
    }

    boolean isCentred() {
        return Vectors.dot(mean, mean) == 0;
    }

    int freeDimensions() {
        return isCentred() ? mean.length : mean.length - 1;
    }

    double[] draw(RandomStream stream) {
        double[] z = stream.normals(mean.length);
        double along = Vectors.dot(z, axis);
        for (int i = 0; i < z.length; i++) {
            z[i] = mean[i] + across * z[i] + (1 - across) * along * axis[i];
        }
        return z;
    }

    /** Returns the log of the density, less the constant that all normal densities of this dimension share. */
    double logDensity(double[] u) {
        double along = along(u);
        return -(along * along + squaredAcross(u, along) / (across * across)) / 2 - logWidth;
    }

    double squaredAcross(double[] u) {
        return squaredAcross(u, along(u));
    }

    private double along(double[] u) {
        return Vectors.dot(u, axis) - Vectors.dot(mean, axis);
    }

    private double squaredAcross(double[] u, double along) {
        double squares = 0;
        for (int i = 0; i < u.length; i++) {
            squares += (u[i] - mean[i]) * (u[i] - mean[i]);
        }
        return Math.max(0, squares - along * along);
    }
}
