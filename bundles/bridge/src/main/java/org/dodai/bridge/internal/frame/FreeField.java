package org.dodai.bridge.internal.frame;

import java.util.stream.IntStream;

/**
 * How the ground moves without the bridge: its acceleration at the pile tips, and its displacement from there at each pile
 * node. It is immutable, and serves any frame whose nodes are at the same depths.
 */
public final class FreeField {
    private final double dt;
    private final int steps;
    private final int nodes;
    private final double[] accelerations;
    private final double[] displacements;
    private final double peakStrain;

    /** Takes over the arrays. {@code displacements} holds the nodes of one step after another, or nothing if all are zero. */
    FreeField(double dt, int steps, int nodes, double[] accelerations, double[] displacements, double peakStrain) {
        this.dt = dt;
        this.steps = steps;
        this.nodes = nodes;
        this.accelerations = accelerations;
        this.displacements = displacements;
        this.peakStrain = peakStrain;
    }

    /** Ground that moves as one. */
    public static FreeField uniform(double dt, int nodes, double[] accelerations) {
        return new FreeField(dt, accelerations.length - 1, nodes, accelerations.clone(), new double[0], 0);
    }

    public double dt() {
        return dt;
    }

    public int steps() {
        return steps;
    }

    public int nodes() {
        return nodes;
    }

    /** Whether the site response converged to the end of the record. */
    public boolean isComplete() {
        return steps == accelerations.length - 1;
    }

    /** Returns the largest shear strain anywhere in the soil column. */
    public double peakStrain() {
        return peakStrain;
    }

    /** Returns the acceleration at the tips, at a time counted in steps. */
    public double acceleration(double step) {
        return between(accelerations, step);
    }

    /** Returns the displacement of a node, counted from the head. */
    public double displacement(int step, int node) {
        return displacements.length == 0 ? 0 : displacements[step * nodes + node];
    }

    public double peakDisplacement(int node) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> Math.abs(displacement(step, node)))
                .max()
                .orElseThrow();
    }

    void displacements(double step, double[] into) {
        int before = (int) step;
        double share = step - before;
        for (int node = 0; node < nodes; node++) {
            double from = displacement(before, node);
            into[node] = share == 0 ? from : from + share * (displacement(before + 1, node) - from);
        }
    }

    static double between(double[] values, double index) {
        int before = (int) index;
        double share = index - before;
        return share == 0 ? values[before] : values[before] + share * (values[before + 1] - values[before]);
    }
}
