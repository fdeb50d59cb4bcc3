package org.dodai.bridge.internal.frame;

import java.util.List;
import org.dodai.bridge.internal.spring.Skeleton;

/**
 * The piles that stand side by side across the load.
 *
 * @param x from the centre of the footing, along the load
 * @param bending moment against curvature of one pile
 * @param soil at evenly spaced nodes, from the head to the tip
 */
public record PileRow(double x, double piles, Skeleton bending, List<SoilSpring> soil) {
    public PileRow {
        soil = List.copyOf(soil);
    }

    /** Heads are fixed in a rigid footing, so rows with the same piles and springs bend alike wherever they stand. */
    boolean bendsLike(PileRow other) {
        return bending.equals(other.bending) && soil.equals(other.soil);
    }
}
