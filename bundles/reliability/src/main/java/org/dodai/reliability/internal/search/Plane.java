package org.dodai.reliability.internal.search;

import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.math.Vectors;

/** The half-space of the points u with α·u ≥ β, where α is a unit vector. */
public final class Plane {
    private final double beta;
    private final double[] alpha;

    public Plane(double beta, double[] alpha) {
        this.beta = beta;
        this.alpha = alpha;
    }

    public double beta() {
        return beta;
    }

    /** Returns the array itself, which is not to be changed. */
    public double[] alpha() {
        return alpha;
    }

    /** Returns how far inside the point is; outside, that is negative. */
    public double depth(double[] u) {
        return Vectors.dot(alpha, u) - beta;
    }

    public double probability() {
        return Phi.tail(beta);
    }

    public Plane complement() {
        return new Plane(-beta, Vectors.times(-1, alpha));
    }
}
