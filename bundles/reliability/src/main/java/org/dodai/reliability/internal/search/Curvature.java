package org.dodai.reliability.internal.search;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.space.Surface;

/** The principal curvatures of a surface at a point, least first. A positive one makes the region smaller. */
public final class Curvature {
    private static final double EXACT_STEP = 1e-5;

    /** A kernel's gradient is noisy, so it is compared over a distance at which the bend outweighs the noise. */
    private static final double KERNEL_STEP = 0.4;

    private final double[] values;
    private final double[] leastDirection;

    private Curvature(double[] values, double[] leastDirection) {
        this.values = values;
        this.leastDirection = leastDirection;
    }

    /** Differences the gradient of the weighted formulas along each direction that keeps to the touching planes. */
    static Curvature of(Surface surface, Tangent at, double[] weights, List<Plane> touching) {
        int dimension = at.u.length;
        int free = dimension - touching.size();
        if (free <= 0) {
            return new Curvature(new double[0], new double[dimension]);
        }
        RealMatrix normals =
                MatrixUtils.createRealMatrix(touching.stream().map(Plane::alpha).toArray(double[][]::new));
        RealMatrix basis = new QRDecomposition(normals.transpose())
                .getQT()
                .getSubMatrix(touching.size(), dimension - 1, 0, dimension - 1);
        RealMatrix hessian = MatrixUtils.createRealMatrix(free, free);
        for (int i = 0; i < free; i++) {
            hessian.setRow(i, basis.operate(change(surface, at, weights, basis.getRow(i))));
        }
        if (!Double.isFinite(hessian.getFrobeniusNorm())) {
            return new Curvature(new double[] {Double.NaN}, new double[dimension]);
        }
        // The shift keeps the solver away from a matrix of pure rounding, as on a plane.
        RealMatrix shifted =
                hessian.add(hessian.transpose()).scalarMultiply(0.5).add(MatrixUtils.createRealIdentityMatrix(free));
        EigenDecomposition eigen = new EigenDecomposition(shifted);
        double[] ascending = Arrays.stream(eigen.getRealEigenvalues())
                .map(value -> value - 1)
                .sorted()
                .toArray();
        return new Curvature(
                ascending, basis.preMultiply(eigen.getEigenvector(free - 1).toArray()));
    }

    /** Returns the curvatures, with NaN among them if the formula is undefined close by. */
    public double[] values() {
        return values.clone();
    }

    /** Whether the surface comes nearer to the origin on either side of a point at this distance: 1 + βκ < 0. */
    boolean isSaddle(double distance, double tolerance) {
        return values.length > 0 && 1 + distance * values[0] < -tolerance;
    }

    double[] leastDirection() {
        return leastDirection;
    }

    private static double[] change(Surface surface, Tangent at, double[] weights, double[] direction) {
        if (!surface.isOpaque()) {
            double[] ahead = gradient(surface, Vectors.plus(at.u, EXACT_STEP, direction), weights);
            return Vectors.times(1 / EXACT_STEP, Vectors.plus(ahead, -1, at.gradient(weights)));
        }
        double[] ahead = gradient(surface, Vectors.plus(at.u, KERNEL_STEP, direction), weights);
        double[] behind = gradient(surface, Vectors.plus(at.u, -KERNEL_STEP, direction), weights);
        return Vectors.times(0.5 / KERNEL_STEP, Vectors.plus(ahead, -1, behind));
    }

    private static double[] gradient(Surface surface, double[] u, double[] weights) {
        double[][] gradients = surface.gradients(u);
        double[] sum = new double[u.length];
        for (int k = 0; k < weights.length; k++) {
            sum = weights[k] == 0 ? sum : Vectors.plus(sum, weights[k], gradients[k]);
        }
        return sum;
    }
}
