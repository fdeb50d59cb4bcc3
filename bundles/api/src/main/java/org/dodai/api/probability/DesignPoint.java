package org.dodai.api.probability;

import java.util.List;

/**
 * A point of the failure surface that is nearer to the origin of standard space than its neighbours: u = β α.
 *
 * @param beta the distance, negative where the origin itself fails
 * @param alpha the unit vector towards failure, so that a load has a positive component and a resistance a negative one
 */
public record DesignPoint(double beta, List<Double> alpha) {
    public DesignPoint {
        alpha = List.copyOf(alpha);
    }

    /** Returns the point in standard space. */
    public double[] u() {
        return alpha.stream().mapToDouble(component -> beta * component).toArray();
    }
}
