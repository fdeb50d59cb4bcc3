package org.dodai.bridge.internal.section;

/** The strengths of a section and the modulus of its concrete, in MPa. */
public record Materials(double concreteStrength, double concreteModulus, double barYield, double hoopYield) {
    public static final double STEEL_MODULUS = 200_000;

    /** Kilonewtons on a square metre at one megapascal. */
    public static final double KPA_PER_MPA = 1000;

    /** Takes the modulus from the table of the Specifications. */
    public static Materials of(double concreteStrength, double barYield, double hoopYield) {
        return new Materials(concreteStrength, Lookup.CONCRETE_MODULUS.at(concreteStrength), barYield, hoopYield);
    }

    /** Returns the tensile strength of the concrete in bending. */
    public double crackingStress() {
        return 0.23 * Math.cbrt(concreteStrength * concreteStrength);
    }

    public double yieldStrain() {
        return barYield / STEEL_MODULUS;
    }
}
