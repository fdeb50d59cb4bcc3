package org.dodai.bridge.internal.spring;

/**
 * A symmetric force-deformation curve: straight lines through cracking, yield and ultimate, and flat beyond. It serves for
 * moment against curvature and for load against displacement.
 */
public record Skeleton(
        double cracking,
        double crackingForce,
        double yielding,
        double yieldForce,
        double ultimate,
        double ultimateForce) {
    public Skeleton {
        if (!(0 < cracking && cracking <= yielding && yielding <= ultimate && Double.isFinite(ultimate))
                || !(0 < crackingForce && crackingForce <= yieldForce && yieldForce <= ultimateForce)) {
            throw new IllegalArgumentException("A skeleton must rise through cracking, yield and ultimate");
        }
    }

    /**
     * Makes a curve that never falls from key points that may: a lightly reinforced section is stronger at
     * cracking than at yield, and one that loses its cover is weaker at ultimate. The lower, later strength is kept.
     */
    public static Skeleton through(
            double cracking,
            double crackingForce,
            double yielding,
            double yieldForce,
            double ultimate,
            double ultimateForce) {
        double stiffness = crackingForce / cracking;
        double atYield = Math.min(yieldForce, ultimateForce);
        double atCracking = Math.min(crackingForce, atYield);
        double yields = Math.max(yielding, atYield / stiffness);
        return new Skeleton(
                atCracking / stiffness,
                atCracking,
                yields,
                atYield,
                Math.max(ultimate, yields + (ultimateForce - atYield) * yields / atYield),
                ultimateForce);
    }

    public double initialStiffness() {
        return crackingForce / cracking;
    }

    /** Returns the force at a deformation of zero or more. */
    public double force(double deformation) {
        if (deformation < cracking) {
            return deformation * initialStiffness();
        }
        if (deformation < yielding) {
            return crackingForce + (deformation - cracking) * slope(deformation);
        }
        return deformation < ultimate ? yieldForce + (deformation - yielding) * slope(deformation) : ultimateForce;
    }

    /** Returns the slope just beyond a deformation. */
    double slope(double deformation) {
        if (deformation < cracking) {
            return initialStiffness();
        }
        if (deformation < yielding) {
            return (yieldForce - crackingForce) / (yielding - cracking);
        }
        return deformation < ultimate ? (ultimateForce - yieldForce) / (ultimate - yielding) : 0;
    }

    double nextCorner(double deformation) {
        if (deformation < yielding) {
            return deformation < cracking ? cracking : yielding;
        }
        return deformation < ultimate ? ultimate : Double.POSITIVE_INFINITY;
    }
}
