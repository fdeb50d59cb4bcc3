package org.dodai.bridge.internal.model;

import org.dodai.seismic.Accelerogram;

/**
 * A layer of sand or clay, in m, kN/m³, kPa, degrees and m/s.
 *
 * @param bottom its depth below the ground surface
 * @param modulus the deformation modulus E0
 * @param skinFriction on a cast-in-place pile, before the cap of the Specifications
 */
public record SoilLayer(
        double bottom,
        boolean cohesive,
        double n,
        double unitWeight,
        double frictionAngle,
        double cohesion,
        double modulus,
        double shearVelocity,
        double skinFriction) {
    public static final double MODULUS_PER_N = 2800;
    public static final double SAND_VELOCITY = 80;
    public static final double CLAY_VELOCITY = 100;
    public static final double LEAST_VELOCITY = 50;
    public static final double SAND_FRICTION_PER_N = 5;
    public static final double CLAY_FRICTION_PER_N = 10;
    public static final double MOST_SAND_FRICTION = 200;
    public static final double MOST_CLAY_FRICTION = 150;

    /** Takes every property of a sand from its N. */
    public static SoilLayer sand(double bottom, double n, double unitWeight) {
        return new SoilLayer(
                bottom,
                false,
                n,
                unitWeight,
                Math.min(45, 15 + Math.sqrt(15 * n)),
                0,
                MODULUS_PER_N * n,
                Math.max(LEAST_VELOCITY, SAND_VELOCITY * Math.cbrt(n)),
                SAND_FRICTION_PER_N * n);
    }

    /** Returns the layer with N multiplied, and with it every property in the way that it depends on N. */
    public SoilLayer scaled(double factor) {
        return new SoilLayer(
                bottom,
                cohesive,
                factor * n,
                unitWeight,
                frictionAngle > 15 ? Math.min(45, 15 + (frictionAngle - 15) * Math.sqrt(factor)) : frictionAngle,
                factor * cohesion,
                factor * modulus,
                Math.cbrt(factor) * shearVelocity,
                factor * skinFriction);
    }

    public SoilLayer withShearVelocity(double velocity) {
        return new SoilLayer(bottom, cohesive, n, unitWeight, frictionAngle, cohesion, modulus, velocity, skinFriction);
    }

    public double cappedSkinFriction() {
        return Math.min(skinFriction, cohesive ? MOST_CLAY_FRICTION : MOST_SAND_FRICTION);
    }

    double density() {
        return unitWeight / Accelerogram.GRAVITY;
    }
}
