package org.dodai.report.internal.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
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
        double rough = (most - least + 2 * pad) / TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double round = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(m -> m * decade >= rough)
                        .findFirst()
                        .orElse(10);
        step = logarithmic ? Math.max(1, round) : round;
        low = step * Math.floor((least - pad) / step + 1e-9);
        high = step * Math.ceil((most + pad) / step - 1e-9);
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

    String label(double tick) {
        if (!logarithmic) {
            return Numbers.brief(tick, 10).replace('-', '−');
        }
        StringBuilder label = new StringBuilder("10");
        Long.toString(Math.round(Math.log10(tick)))
                .chars()
                .forEach(c -> label.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return label.toString();
    }

    private double position(double value) {
        return logarithmic ? Math.log10(value) : value;
    }
}
