package org.dodai.bridge.internal.spring;

/**
 * A piecewise linear spring with a memory. Every trial starts from the committed state, so a trial that is not committed
 * leaves no trace. Most steps stay on the straight branch that the spring is already on, and never reach the subclass.
 */
public abstract sealed class Spring permits Elastic, Elastoplastic, Masing, Takeda {
    private final double initialStiffness;

    private double deformation;
    private double force;
    private double slope;
    private double low;
    private double high;
    private int heading;

    private double triedDeformation;
    private double triedForce;
    private double triedSlope;
    private double triedLow;
    private double triedHigh;
    private int triedHeading;

    /** Starts at rest, on an elastic branch between two deformations. */
    Spring(double stiffness, double low, double high) {
        initialStiffness = stiffness;
        slope = stiffness;
        triedSlope = stiffness;
        this.low = low;
        this.high = high;
    }

    /** Returns the force after moving straight from the committed state to this deformation. */
    public final double trial(double to) {
        triedDeformation = to;
        if (to >= low && to <= high) {
            triedSlope = slope;
            triedForce = force + slope * (to - deformation);
        } else {
            triedForce = Double.isFinite(to) ? follow(deformation, force, to) : Double.NaN;
        }
        return triedForce;
    }

    /** Accepts the last trial. */
    public final void commit() {
        deformation = triedDeformation;
        force = triedForce;
        if (deformation < low || deformation > high) {
            slope = triedSlope;
            low = triedLow;
            high = triedHigh;
            heading = triedHeading;
            keep();
        } else if (heading > 0) {
            low = deformation;
        } else if (heading < 0) {
            high = deformation;
        }
    }

    /** Returns the deformation of the last trial. */
    public final double deformation() {
        return triedDeformation;
    }

    /** Returns the force of the last trial. */
    public final double force() {
        return triedForce;
    }

    /** Returns the slope at the last trial. */
    public final double tangent() {
        return triedSlope;
    }

    public final double initialStiffness() {
        return initialStiffness;
    }

    /**
     * Returns the force at a deformation off the committed branch, and names the branch reached with {@link #reversible} or
     * {@link #oneWay}. Since the last {@link #keep} the spring has moved along one branch only, as far as {@code from}.
     */
    abstract double follow(double from, double fromForce, double to);

    /** Makes the memory of the last {@link #follow} the committed one. */
    void keep() {}

    /** The trial ended on a branch that can be travelled both ways between its ends. */
    final void reversible(double stiffness, double end, double otherEnd) {
        triedSlope = stiffness;
        triedLow = Math.min(end, otherEnd);
        triedHigh = Math.max(end, otherEnd);
        triedHeading = 0;
    }

    /** The trial ended on a branch that runs on to {@code end}, and that any reversal leaves. */
    final void oneWay(double stiffness, int direction, double end) {
        reversible(stiffness, triedDeformation, end);
        triedHeading = direction;
    }
}
