package org.dodai.bridge.internal.model;

/** True over calculated values of a pile group. The factor on flexure scales every moment of the piles. */
public record FoundationFactors(
        double flexure,
        double shear,
        double lateralStiffness,
        double limitPressure,
        double axialStiffness,
        double pushLimit,
        double pullLimit) {
    public static final FoundationFactors NONE = new FoundationFactors(1, 1, 1, 1, 1, 1, 1);
}
