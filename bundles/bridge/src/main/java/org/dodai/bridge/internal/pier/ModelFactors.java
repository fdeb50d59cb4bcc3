package org.dodai.bridge.internal.pier;

/** True over calculated values of a pier. The factor on flexure scales every moment. */
public record ModelFactors(double flexure, double shear, double ultimateDisplacement) {
    public static final ModelFactors NONE = new ModelFactors(1, 1, 1);
}
