package org.dodai.retainingwall.internal.displacement;

/** How far the centre of the base has slid forward and sunk, in metres, and the wall has tilted forward, in radians. */
public record Movement(double sliding, double settlement, double tilt) {
    static final Movement UNDEFINED = new Movement(Double.NaN, Double.NaN, Double.NaN);

    double crest(double height) {
        return sliding + height * tilt;
    }

    /** Returns the greater forward movement of crest and base: the base leads where a wall tilts backward. */
    double greatest(double height) {
        return Math.max(sliding, crest(height));
    }
}
