package org.dodai.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to significant digits and drops trailing zeros: 0.25, 1470, 8.4e-5. */
    public static String brief(double value, int digits) {
        return Double.isFinite(value) ? write(round(value, digits).stripTrailingZeros()) : symbol(value);
    }

    /** Shows exactly this many significant digits, but never rounds away a digit before the point: 0.2500, 12345. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return brief(value, digits);
        }
        int exponent = exponent(round(value, digits));
        return isPlain(exponent) ? fixed(value, Math.max(0, digits - 1 - exponent)) : scientific(value, digits);
    }

    /** Shows this many decimals. A huge value turns scientific rather than fill a column. */
    public static String fixed(double value, int decimals) {
        if (!(Math.abs(value) < 1e10)) {
            return scientific(value, 3);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Shows this many significant digits and a power of ten: 2.70e-3. */
    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return brief(value, digits);
        }
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.HALF_UP) + "e" + exponent;
    }

    private static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP));
    }

    private static String write(BigDecimal number) {
        int exponent = exponent(number);
        return isPlain(exponent)
                ? number.toPlainString()
                : number.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static boolean isPlain(int exponent) {
        return exponent >= -4 && exponent < 10;
    }

    private static String symbol(double value) {
        if (Double.isNaN(value)) {
            return "–";
        }
        return value > 0 ? "∞" : "-∞";
    }
}
