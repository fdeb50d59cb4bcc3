package org.dodai.api.graph;

/**
 * The exponential and the logarithm of whole arrays, within two units in the last place. They are plain arithmetic in
 * loops that the JIT turns into vector instructions, so they are several times faster than {@link Math}, and give the
 * same bits on every machine. An instance holds work space, and so belongs to one thread.
 */
public final class BlockMath {
    /** Adding this rounds to a whole number, which is then in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LOG2_E = 0x1.71547652b82fep0;

    /** The leading bits of ln 2, few enough for an exact product with any exponent, and the rest. */
    private static final double LN2_HEAD = 0x1.62e42feep-1;

    private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;
    private static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final int MANTISSA_BITS = 52;

    private double[] first = new double[0];
    private double[] second = first;
    private double[] third = first;

    /** Sets the first {@code count} of {@code out}, which may be {@code in} itself. */
    public void exp(double[] in, double[] out, int count) {
        reserve(count);
        double[] work = first;
        for (int i = 0; i < count; i++) {
            work[i] = reduced(in[i]);
        }
        for (int i = 0; i < count; i++) {
            work[i] = expNearZero(work[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = scaled(in[i], work[i]);
        }
    }

    /** Sets the first {@code count} of {@code out}, which may be {@code in} itself. */
    public void ln(double[] in, double[] out, int count) {
        reserve(count);
        double[] exponents = first;
        double[] fractions = second;
        double[] corrections = third;
        for (int i = 0; i < count; i++) {
            double x = in[i];
            if (isOrdinary(x)) {
                exponents[i] = exponent(x);
                fractions[i] = fraction(x);
            } else {
                exponents[i] = StrictMath.log(x) * LOG2_E;
                fractions[i] = 0;
            }
        }
        for (int i = 0; i < count; i++) {
            corrections[i] = correction(fractions[i]);
        }
        for (int i = 0; i < count; i++) {
            out[i] = assembled(exponents[i], fractions[i], corrections[i]);
        }
    }

    static double exp(double x) {
        return scaled(x, expNearZero(reduced(x)));
    }

    static double ln(double x) {
        if (!isOrdinary(x)) {
            return assembled(StrictMath.log(x) * LOG2_E, 0, 0);
        }
        double fraction = fraction(x);
        return assembled(exponent(x), fraction, correction(fraction));
    }

    private void reserve(int count) {
        if (first.length < count) {
            first = new double[count];
            second = new double[count];
            third = new double[count];
        }
    }

    /** The r of x = k ln 2 + r, with k whole and |r| at most 0.35. */
    private static double reduced(double x) {
        double k = (x * LOG2_E + ROUNDER) - ROUNDER;
        return (x - k * LN2_HEAD) - k * LN2_TAIL;
    }

    /** Taylor's series; the first term left out is below 2e-16. */
    private static double expNearZero(double r) {
        double high =
                1.0 / 40320 + r * (1.0 / 362880 + r * (1.0 / 3628800 + r * (1.0 / 39916800 + r * (1.0 / 479001600))));
        double middle = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * high)));
        return 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * middle)));
    }

    private static double scaled(double x, double mantissa) {
        if (!(Math.abs(x) < 700)) {
            return StrictMath.exp(x);
        }
        long k = Double.doubleToRawLongBits(x * LOG2_E + ROUNDER);
        return mantissa * Double.longBitsToDouble((k + Double.MAX_EXPONENT) << MANTISSA_BITS);
    }

    private static boolean isOrdinary(double x) {
        return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
    }

    /** The k of x = 2^k (1 + f), with 1 + f between the roots of one half and of two. */
    private static int exponent(double x) {
        return (int) ((Double.doubleToRawLongBits(x) - SQRT_HALF_BITS) >> MANTISSA_BITS);
    }

    private static double fraction(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) - ((long) exponent(x) << MANTISSA_BITS)) - 1;
    }

    /** Gives f - ln(1 + f), from the series of 2 atanh(s) with s = f / (2 + f). */
    private static double correction(double f) {
        double s = f / (2 + f);
        double z = s * s;
        double high = 2.0 / 11 + z * (2.0 / 13 + z * (2.0 / 15 + z * (2.0 / 17 + z * (2.0 / 19))));
        return s * (f - z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * high)))));
    }

    private static double assembled(double k, double f, double correction) {
        return k * LN2_HEAD + (f - (correction - k * LN2_TAIL));
    }
}
