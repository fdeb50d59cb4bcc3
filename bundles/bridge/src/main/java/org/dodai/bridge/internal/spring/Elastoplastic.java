package org.dodai.bridge.internal.spring;

/** An elastic-perfectly plastic spring, with a limit of its own in each direction. A limit may be zero or infinite. */
public final class Elastoplastic extends Spring {
    private final double forward;
    private final double backward;

    /** Both limits are magnitudes. */
    public Elastoplastic(double stiffness, double forward, double backward) {
        super(stiffness, -backward / stiffness, forward / stiffness);
        if (!(stiffness > 0 && forward >= 0 && backward >= 0)) {
            throw new IllegalArgumentException("A spring needs a stiffness above 0, and limits of 0 or more");
        }
        this.forward = forward;
        this.backward = backward;
    }

    @Override
    double follow(double from, double fromForce, double to) {
        double stiffness = initialStiffness();
        double elastic = fromForce + stiffness * (to - from);
        if (elastic > forward) {
            oneWay(0, 1, Double.MAX_VALUE);
            return forward;
        }
        if (elastic < -backward) {
            oneWay(0, -1, -Double.MAX_VALUE);
            return -backward;
        }
        reversible(stiffness, to - (backward + elastic) / stiffness, to + (forward - elastic) / stiffness);
        return elastic;
    }
}
