package org.dodai.bridge.internal.model;

import org.dodai.bridge.internal.frame.AxialSpring;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.Section;

/** The axial spring of one cast-in-place pile after Part IV of the Specifications, before any model factor, in kN and m. */
public record AxialCapacity(double stiffness, double pushGround, double pushBody, double pullGround, double pullBody) {
    /** The length, in diameters, at which the formula for the stiffness falls to zero. */
    public static final double LEAST_SLENDERNESS = 0.15 / 0.031;

    public static AxialCapacity of(PileGroup piles, Site site, double tipResistance) {
        Section section = piles.section();
        Materials materials = section.materials();
        double area = section.layout().area();
        double length = piles.length();
        double tip = site.headDepth() + length;
        double shaft = Math.PI * piles.diameter() * site.sum(site.headDepth(), tip, SoilLayer::cappedSkinFriction);
        double submerged = Math.max(0, Math.min(length, tip - site.waterDepth()));
        double bars = materials.barYield() * Materials.KPA_PER_MPA * section.steelArea();
        double slenderness = 0.031 * length / piles.diameter() - 0.15;
        return new AxialCapacity(
                slenderness * area * materials.concreteModulus() * Materials.KPA_PER_MPA / length,
                tipResistance * area + shaft,
                0.85 * materials.concreteStrength() * Materials.KPA_PER_MPA * area + bars,
                shaft + area * (PileGroup.UNIT_WEIGHT * length - Site.WATER * submerged),
                bars);
    }

    /** The factors on the limits are the ground's, so they leave the strength of the pile itself alone. */
    public AxialSpring spring(FoundationFactors factors) {
        return new AxialSpring(
                factors.axialStiffness() * stiffness,
                Math.min(factors.pushLimit() * pushGround, pushBody),
                Math.min(factors.pullLimit() * pullGround, pullBody));
    }
}
