package org.dodai.reliability.internal.simulation;

import java.util.stream.LongStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.dodai.reliability.internal.random.RandomStream;

/** Evenly spread points of the unit cube, randomised so that each set gives an unbiased and independent estimate. */
public enum PointSet {
    /** One point in each of the equal slices of every variable. */
    LATIN_HYPERCUBE {
        @Override
        void fill(double[][] columns, int count, RandomStream stream) {
            for (double[] column : columns) {
                int[] slices = new PermutationSampler(stream, count, count).sample();
                for (int i = 0; i < count; i++) {
                    column[i] = Math.min(Math.nextDown(1.0), (slices[i] + stream.uniform()) / count);
                }
            }
        }
    },

    /** Sobol's sequence with a random digital shift. */
    SOBOL {
        @Override
        void fill(double[][] columns, int count, RandomStream stream) {
            long[] shifts = LongStream.generate(() -> stream.nextLong() >>> 12)
                    .limit(columns.length)
                    .toArray();
            SobolSequenceGenerator sequence = new SobolSequenceGenerator(columns.length);
            for (int i = 0; i < count; i++) {
                double[] point = sequence.nextVector();
                for (int k = 0; k < columns.length; k++) {
                    columns[k][i] = (((long) (point[k] * 0x1p52) ^ shifts[k]) + 0.5) * 0x1p-52;
                }
            }
        }
    };

    /** Fills with numbers strictly between 0 and 1. */
    abstract void fill(double[][] columns, int count, RandomStream stream);
}
