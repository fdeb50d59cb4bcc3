package org.dodai.bridge.internal.section;

/**
 * The transverse steel.
 *
 * @param area of one bar, in m²
 * @param effectiveLength the diameter of the core, or the longest span between ties
 * @param legs the bars that a shear crack crosses in one spacing
 */
public record Hoops(double area, double spacing, double effectiveLength, double legs) {
    /** The most confinement that may be counted. */
    public static final double MOST_RATIO = 0.018;

    /** Returns the volumetric ratio ρs. */
    public double ratio() {
        return Math.min(4 * area / (spacing * effectiveLength), MOST_RATIO);
    }

    public Hoops withArea(double newArea) {
        return new Hoops(newArea, spacing, effectiveLength, legs);
    }
}
