package org.dodai.calibration.internal.loads;

/** What happened in one block of service lives. The last index of each array is the life. */
final class Lives {
    final int count;

    /** By response. */
    final double[][] maximum;

    /** By response and load: the intensity at the instant of that maximum. */
    final double[][][] intensity;

    /** By response: the largest value among the instants at which one of its loads is at its worst. */
    final double[][] turkstra;

    /** By load. */
    final double[][] highest;

    final double[][] lowest;

    Lives(int count, int responses, int loads) {
        this.count = count;
        maximum = new double[responses][count];
        intensity = new double[responses][loads][count];
        turkstra = new double[responses][count];
        highest = new double[loads][count];
        lowest = new double[loads][count];
    }
}
