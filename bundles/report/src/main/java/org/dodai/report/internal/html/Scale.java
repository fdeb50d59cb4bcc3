package org.dodai.report.internal.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dodai.api.Numbers;

/** One axis of a plot: round ends and ticks that hold all the values, and the map to pixels. */
final class Scale {
    private static final int TICKS = 6;

    private final boolean logarithmic;
    private final double step;
    private final double low;
    private final double high;
    private final double from;
    private final double to;

    Scale(DoubleStream values, boolean logarithmic, double from, double to) {
        this.logarithmic = logarithmic;
        this.from = from;
        this.to = to;
        DoubleSummaryStatistics range =
                values.map(this::position).filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double most = range.getCount() == 0 ? 1 : range.getMax();
        double pad = most - least > 1e-9 * Math.abs(most) ? 0 : Math.max(0.05 * Math.abs(most), most == 0 ? 1 : 0);
        double round = round((most - least + 2 * pad) / TICKS);
        step = logarithmic ? Math.max(1, round) : round;
        low = step * Math.floor((least - pad) / step + 1e-9);
        high = step * Math.ceil((most + pad) / step - 1e-9);
    }

    /** Rounds up to 1, 2 or 5 times a power of ten. */
    static double round(double rough) {
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        return decade
                * DoubleStream.of(1, 2, 5)
                        .filter(m -> m * decade >= rough)
                        .findFirst()
                        .orElse(10);
    }

    /** Gives NaN or an infinity for a value that has no place on the axis. */
    double pixel(double value) {
        return from + (to - from) * (position(value) - low) / (high - low);
    }

    List<Double> ticks() {
        long first = Math.round(low / step);
        return LongStream.rangeClosed(first, Math.round(high / step))
                .mapToObj(i -> logarithmic ? Math.pow(10, i * step) : i * step)
                .toList();
    }

    /** Returns 2 to 9 times each tick, without which nobody can read a value between two decades. */
    List<Double> minorTicks() {
        if (!logarithmic || step > 1) {
            return List.of();
        }
        return ticks().stream()
                .skip(1)
                .flatMap(tick -> IntStream.rangeClosed(2, 9).mapToObj(i -> tick * i / 10))
                .toList();
    }

    /** All the ticks of an axis are written alike: in full, or with a power of ten. */
    String label(double tick) {
        if (logarithmic) {
            return low >= -3 && high <= 4 ? Numbers.brief(tick, 10) : powerOfTen(Math.round(Math.log10(tick)));
        }
        long power = (long) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))) + 1e-9);
        if (tick == 0 || (power >= -3 && power <= 5)) {
            return Numbers.fixed(tick, tick == 0 ? 0 : decimals(step)).replace('-', '−');
        }
        double unit = Math.pow(10, (double) power);
        return Numbers.fixed(tick / unit, decimals(step / unit)).replace('-', '−') + "×" + powerOfTen(power);
    }

    private static int decimals(double step) {
        return (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    }

    private static String powerOfTen(long power) {
        StringBuilder label = new StringBuilder("10");
        Long.toString(power).chars().forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return label.toString();
    }

    private double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
