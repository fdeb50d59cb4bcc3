package org.dodai.calibration.internal.sizing;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The multiples of a number, in decimal, so that three steps of 0.1 are 0.3. */
public record Step(double size) {
    public double nearest(double value) {
        return multiple(value, RoundingMode.HALF_UP);
    }

    public double below(double value) {
        return multiple(value, RoundingMode.FLOOR);
    }

    public double above(double value) {
        return multiple(value, RoundingMode.CEILING);
    }

    public double nearestWithin(double value, double low, double high) {
        return Math.max(above(low), Math.min(below(high), nearest(value)));
    }

    private double multiple(double value, RoundingMode mode) {
        BigDecimal step = BigDecimal.valueOf(size);
        return BigDecimal.valueOf(value).divide(step, 0, mode).multiply(step).doubleValue();
    }
}
