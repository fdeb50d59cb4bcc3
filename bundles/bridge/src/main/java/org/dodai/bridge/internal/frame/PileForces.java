package org.dodai.bridge.internal.frame;

import java.util.List;

/**
 * The forces in one pile of a row, at one instant or as the peaks of a history.
 *
 * @param axial at the head, compression positive
 * @param shear the largest along the pile
 * @param moments at the nodes, from the head down
 */
public record PileForces(PileRow row, double axial, double shear, List<Double> moments) {
    public PileForces {
        moments = List.copyOf(moments);
    }

    public double largestMoment() {
        return moments.stream().mapToDouble(Math::abs).max().orElseThrow();
    }
}
