package org.dodai.reliability.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** Draws how a margin scatters, from the first plain samples of a run. */
public final class Histogram {
    private static final int LEAST_SAMPLES = 50;

    private final double[] margins;
    private int count;

    public Histogram(int capacity) {
        margins = new double[capacity];
    }

    public void add(double[] values) {
        int taken = Math.min(values.length, margins.length - count);
        System.arraycopy(values, 0, margins, count, taken);
        count += taken;
    }

    public Optional<Plot> plot(Unit unit) {
        double[] sorted = Arrays.stream(margins, 0, count)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (sorted.length < LEAST_SAMPLES) {
            return Optional.empty();
        }
        // The last few on either side are left out, or one wild sample would squeeze the rest into a single column.
        int cut = sorted.length / 400;
        double low = sorted[cut];
        int bins = (int) Math.min(40, Math.sqrt(sorted.length));
        double width = (sorted[sorted.length - 1 - cut] - low) / bins;
        if (!(width > 1e-9 * Math.abs(low) && Double.isFinite(width))) {
            return Optional.empty();
        }
        double[] shares = new double[bins];
        for (int i = cut; i < sorted.length - cut; i++) {
            shares[Math.min(bins - 1, (int) ((sorted[i] - low) / width))] += 100.0 / count;
        }
        List<Point> columns = IntStream.range(0, bins)
                .mapToObj(i -> new Point(low + (i + 0.5) * width, shares[i]))
                .toList();
        List<Point> limit = List.of(
                new Point(0, 0), new Point(0, Arrays.stream(shares).max().orElse(1)));
        Text margin = Text.of("Margin", "余裕");
        return Optional.of(new Plot(
                Text.of("The margin in {0} plain samples", "余裕のヒストグラム（{0} サンプル）", count),
                Plot.Axis.linear(unit.symbol().isEmpty() ? margin : Text.of("{0} ({1})", "{0}（{1}）", margin, unit)),
                Plot.Axis.linear(Text.of("Share of samples (%)", "サンプルの割合（%）")),
                List.of(
                        new Plot.Series(Text.of("Samples", "サンプル"), Plot.Style.COLUMNS, columns),
                        new Plot.Series(Text.of("Failure at 0 and below", "0 以下で破壊"), Plot.Style.GUIDE, limit))));
    }
}
