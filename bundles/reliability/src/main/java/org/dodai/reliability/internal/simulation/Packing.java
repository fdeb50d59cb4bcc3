package org.dodai.reliability.internal.simulation;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dodai.reliability.internal.space.Undefined;

/** Writes the parts of a block's result into one run of numbers, and reads them back in the same order. */
final class Packing {
    private final DoubleStream.Builder numbers = DoubleStream.builder();

    /** A count is exact as a double up to 2^53, far beyond any budget of samples. */
    Packing put(double number) {
        numbers.add(number);
        return this;
    }

    Packing put(double[] array) {
        numbers.add(array.length);
        Arrays.stream(array).forEach(numbers);
        return this;
    }

    Packing put(Undefined undefined) {
        return put((double) undefined.count())
                .put(undefined.first().stream().mapToDouble(x -> x).toArray());
    }

    double[] numbers() {
        return numbers.build().toArray();
    }

    static double[] array(DoubleBuffer packed) {
        double[] array = new double[(int) packed.get()];
        packed.get(array);
        return array;
    }

    static Undefined undefined(DoubleBuffer packed) {
        return new Undefined(
                (long) packed.get(), Arrays.stream(array(packed)).boxed().toList());
    }
}
