package org.dodai.calibration.internal.loads;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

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

    double[] pack() {
        return rows().flatMapToDouble(Arrays::stream).toArray();
    }

    static Lives unpack(double[] numbers, int responses, int loads) {
        Lives lives = new Lives(numbers.length / (responses * (loads + 2) + 2 * loads), responses, loads);
        DoubleBuffer packed = DoubleBuffer.wrap(numbers);
        lives.rows().forEachOrdered(packed::get);
        return lives;
    }

    private Stream<double[]> rows() {
        return Stream.concat(Stream.of(maximum, turkstra, highest, lowest), Arrays.stream(intensity))
                .flatMap(Arrays::stream);
    }
}
