package org.dodai.bridge.internal.section;

/** A point of a moment-curvature curve, in 1/m and kN·m. */
public record KeyPoint(double curvature, double moment) {
    /** A state that the section never reaches. */
    public static final KeyPoint NONE = new KeyPoint(Double.NaN, Double.NaN);

    public boolean exists() {
        return !Double.isNaN(moment);
    }

    KeyPoint scaled(double factor) {
        return new KeyPoint(curvature, factor * moment);
    }
}
