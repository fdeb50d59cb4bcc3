package org.dodai.soil.internal.borehole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.data.DataTable;

/** Turns the rows of a table into layers and tests. */
final class LogRows {
    private final DataTable table;
    private final Optional<DataTable.Column> soil;
    private final double[] top;
    private final double[] bottom;
    private final double[] depth;
    private final double[] start;
    private final double[] n;
    private final double[] blows;
    private final double[] penetration;
    private final boolean hasTests;

    LogRows(DataFile file, DataTable table) {
        this.table = table;
        soil = LogColumn.SOIL.in(table);
        hasTests = has(LogColumn.DEPTH) || has(LogColumn.START);
        boolean hasLayers = has(LogColumn.BOTTOM) && soil.isPresent();
        boolean hasBlows = has(LogColumn.BLOWS) && has(LogColumn.PENETRATION);
        boolean complete =
                hasTests ? (has(LogColumn.N) || hasBlows) && (hasLayers || !has(LogColumn.BOTTOM)) : hasLayers;
        if (!complete) {
            throw new InputException(
                    new Location(file.name(), 0, ""),
                    Text.of(
                            "a log needs the columns bottom and soil for its layers, and depth and n (or start_depth, blows and penetration_mm) for its tests. The headings are {0}.",
                            "柱状図には、地層の列（下端深度、土質）と試験の列（深度と N値、または開始深度・打撃回数・貫入量）が必要です。この表の見出しは {0} です。",
                            Text.list(table.headings().stream().limit(20).toList())));
        }
        top = metres(LogColumn.TOP);
        bottom = metres(LogColumn.BOTTOM);
        depth = metres(LogColumn.DEPTH);
        start = metres(LogColumn.START);
        n = numbers(LogColumn.N);
        blows = numbers(LogColumn.BLOWS);
        double millimetres =
                LogColumn.PENETRATION.in(table).map(this::millimetres).orElse(1.0);
        penetration = Arrays.stream(numbers(LogColumn.PENETRATION))
                .map(value -> value * millimetres)
                .toArray();
    }

    Borehole hole(String name, BitSet rows) {
        List<Stratum> layers = new ArrayList<>();
        List<Spt> tests = new ArrayList<>();
        double reached = 0;
        for (int row : rows.stream().toArray()) {
            String soilName = soil.map(column -> column.text(row)).orElse("");
            if (!Double.isNaN(bottom[row])) {
                double from = Double.isNaN(top[row]) ? reached : top[row];
                if (bottom[row] <= from) {
                    throw new InputException(
                            table.location(row),
                            Text.of(
                                    "the bottom is {0} m; it must be below the layer's top, {1} m.",
                                    "下端深度が {0} m です。層の上端 {1} m より深くしてください。", bottom[row], from));
                }
                layers.add(new Stratum(
                        from, bottom[row], soilName, SoilNames.classOfTyped(soilName), hasTests ? Double.NaN : n[row]));
                reached = bottom[row];
            } else if (!soilName.isEmpty() && has(LogColumn.BOTTOM)) {
                throw new InputException(
                        table.location(row), Text.of("the layer {0} has no bottom.", "地層 {0} に下端深度がありません。", soilName));
            }
            if (!Double.isNaN(depth[row]) || !Double.isNaN(start[row])) {
                tests.add(test(row));
            } else if ((hasTests || Double.isNaN(bottom[row])) && !(Double.isNaN(n[row]) && Double.isNaN(blows[row]))) {
                throw new InputException(table.location(row), Text.of("the test has no depth.", "試験値に深度がありません。"));
            }
        }
        return new Borehole(name, Double.NaN, Double.NaN, List.of(), layers, tests);
    }

    /** Blows and penetration come before N, which a sheet often holds at 50 for a refusal. */
    private Spt test(int row) {
        boolean byN = Double.isNaN(blows[row]) || Double.isNaN(penetration[row]);
        double count = byN ? n[row] : blows[row];
        double drive = byN ? Spt.FULL_DRIVE : penetration[row];
        return Double.isNaN(start[row])
                ? new Spt(depth[row], depth[row], count, drive, Double.NaN, "")
                : Spt.of(start[row], 0, count, drive, Double.NaN, "");
    }

    private boolean has(LogColumn column) {
        return column.in(table).isPresent();
    }

    private double[] numbers(LogColumn wanted) {
        double[] values = wanted.in(table)
                .map(DataTable.Column::numbersOrBlanks)
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(table.size())
                        .toArray());
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw new InputException(
                        table.location(row),
                        Text.of(
                                "{0} is {1}; it cannot be negative. Depths are counted downward.",
                                "{0} が {1} です。負の値は使えません。深度は下向きを正とします。",
                                wanted.in(table).orElseThrow().heading(),
                                values[row]));
            }
        }
        return values;
    }

    private double[] metres(LogColumn wanted) {
        wanted.in(table)
                .filter(column -> !Set.of("", "m").contains(unit(column)))
                .ifPresent(column -> {
                    throw new InputException(
                            table.location(0),
                            Text.of(
                                    "the column {0} is in {1}; depths must be in m.",
                                    "列 {0} の単位が {1} です。深度は m にしてください。", column.heading(), column.unit()));
                });
        return numbers(wanted);
    }

    /** Both units are in daily use, and the wrong one changes N tenfold. */
    private double millimetres(DataTable.Column column) {
        String heading = Cells.narrow(column.heading()).toLowerCase(Locale.ROOT);
        String unit = unit(column).isEmpty() ? heading.substring(Math.max(0, heading.length() - 2)) : unit(column);
        return switch (unit) {
            case "mm" -> 1;
            case "cm" -> 10;
            default ->
                throw new InputException(
                        table.location(0),
                        Text.of(
                                "the heading {0} must say whether it is in cm or mm, as in penetration_mm.",
                                "見出し {0} に単位が必要です。「貫入量(cm)」や「貫入量(mm)」としてください。", column.heading()));
        };
    }

    private static String unit(DataTable.Column column) {
        return Cells.narrow(column.unit()).toLowerCase(Locale.ROOT);
    }
}
