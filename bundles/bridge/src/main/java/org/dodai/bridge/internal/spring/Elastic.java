package org.dodai.bridge.internal.spring;

/** A linear spring. Its stiffness may be zero, for a bare dashpot, or negative, for the P-Δ effect. */
public final class Elastic extends Spring {
    public Elastic(double stiffness) {
        super(stiffness, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    @Override
    double follow(double from, double fromForce, double to) {
        return initialStiffness() * to;
    }
}
