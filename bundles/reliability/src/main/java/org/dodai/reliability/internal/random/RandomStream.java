package org.dodai.reliability.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.dodai.api.graph.BlockMath;

/**
 * The random numbers of one block: an SFC64 generator whose state is Philox's value for (seed, purpose, block).
 *
 * <p>The generator is written out here because filling an array with its state in registers is about twice as fast as
 * calling a library's sampler for each number, and sampling is most of the cost of a simulation.
 */
public final class RandomStream implements UniformRandomProvider {
    private static final long ONE_TO_TWO = 0x3FF0000000000001L;
    private static final long TWO_TO_FOUR = 0x4000000000000001L;

    private final BlockMath math = new BlockMath();
    private long a;
    private long b;
    private long c;
    private long counter;

    /** The layer of the point at which the fast loop stopped. */
    private int pendingLayer;

    public static RandomStream of(long seed, Purpose purpose, long block) {
        RandomStream stream = new RandomStream();
        stream.start(seed, purpose, block);
        return stream;
    }

    @SuppressWarnings("EnumOrdinal") // Purpose fixes its order for this.
    public void start(long seed, Purpose purpose, long block) {
        Philox4x64 philox = new Philox4x64(new long[] {seed, purpose.ordinal(), 0, block, 0, 0});
        a = philox.nextLong();
        b = philox.nextLong();
        c = philox.nextLong();
        counter = philox.nextLong();
    }

    /** Returns work space for the thread that owns this stream. */
    public BlockMath math() {
        return math;
    }

    @Override
    public long nextLong() {
        long bits = a + b + counter++;
        a = b ^ (b >>> 11);
        b = c + (c << 3);
        c = Long.rotateLeft(c, 24) + bits;
        return bits;
    }

    /** Returns a number strictly between 0 and 1. */
    public double uniform() {
        return Double.longBitsToDouble((nextLong() >>> 12) | ONE_TO_TWO) - 1;
    }

    public void uniforms(double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = uniform();
        }
    }

    public void normals(double[] out, int count) {
        fill(Ziggurat.NORMAL, TWO_TO_FOUR, 3, out, count);
    }

    /** Returns a new point of standard space. */
    public double[] normals(int dimension) {
        double[] point = new double[dimension];
        normals(point, dimension);
        return point;
    }

    /** Fills with exponential values of mean 1, none of them zero. */
    public void exponentials(double[] out, int count) {
        fill(Ziggurat.EXPONENTIAL, ONE_TO_TWO, 1, out, count);
    }

    private void fill(Ziggurat table, long exponent, double offset, double[] out, int count) {
        int done = inner(table.widths, exponent, offset, out, 0, count);
        while (done < count) {
            done += settle(table, out, done) ? 1 : 0;
            done = inner(table.widths, exponent, offset, out, done, count);
        }
    }

    /** Draws until a point falls outside the part of its layer that is surely under the curve, and returns its place. */
    private int inner(double[] widths, long exponent, double offset, double[] out, int from, int count) {
        long x = a;
        long y = b;
        long z = c;
        long step = counter;
        int i = from;
        for (; i < count; i++) {
            long bits = x + y + step++;
            x = y ^ (y >>> 11);
            y = z + (z << 3);
            z = Long.rotateLeft(z, 24) + bits;
            int layer = (int) bits & (Ziggurat.LAYERS - 1);
            double value = (Double.longBitsToDouble((bits >>> 12) | exponent) - offset) * widths[layer];
            out[i] = value;
            if (Math.abs(value) >= widths[layer + 1]) {
                pendingLayer = layer;
                break;
            }
        }
        a = x;
        b = y;
        c = z;
        counter = step;
        return i;
    }

    /** Accepts or rejects the point at the edge of a layer. In the base, it is replaced by one from the tail. */
    private boolean settle(Ziggurat table, double[] out, int index) {
        int layer = pendingLayer;
        if (layer > 0) {
            double height = table.heights[layer] + uniform() * (table.heights[layer + 1] - table.heights[layer]);
            return height < table.density(out[index]);
        }
        double start = table.widths[1];
        double excess = -StrictMath.log(uniform());
        if (table.normal) {
            excess /= start;
            while (-2 * StrictMath.log(uniform()) < excess * excess) {
                excess = -StrictMath.log(uniform()) / start;
            }
        }
        out[index] = Math.copySign(start + excess, out[index]);
        return true;
    }
}
