package org.dodai.bridge.internal.model;

import org.dodai.seismic.Accelerogram;

/**
 * A rigid slab that grows with the pile group. No soil presses on it or rests on it, and it is not buoyed.
 *
 * @param edge from the centres of the outer piles to its sides
 */
public record Footing(double thickness, double edge) {
    /** Returns its size along the load. */
    public double length(PileGroup piles) {
        return (piles.rows() - 1) * piles.spacing() + 2 * edge;
    }

    public double width(PileGroup piles) {
        return (piles.perRow() - 1) * piles.spacingAcross() + 2 * edge;
    }

    public double weight(PileGroup piles) {
        return PileGroup.UNIT_WEIGHT * thickness * length(piles) * width(piles);
    }

    /** Returns the moment of inertia of its mass about its own centre, in t·m². */
    double inertia(PileGroup piles) {
        double length = length(piles);
        return weight(piles) / Accelerogram.GRAVITY * (length * length + thickness * thickness) / 12;
    }
}
