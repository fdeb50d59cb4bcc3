package org.dodai.report.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.Language;
import org.dodai.api.result.Table;
import org.dodai.report.internal.Wording;

/** Lays a table out in columns, wrapping the widest ones until it fits. */
final class TextTable {
    private static final int MOST_WIDTH = 120;
    private static final int NARROWEST_WRAPPED = 18;
    private static final String GAP = "  ";

    private final Table table;
    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    TextTable(Table table, Language language) {
        this.table = table;
        rows.add(table.columns().stream().map(heading -> heading.in(language)).toList());
        table.rows()
                .forEach(row -> rows.add(
                        row.stream().map(cell -> Wording.of(cell).in(language)).toList()));
        widths = new int[table.columns().size()];
        Arrays.setAll(widths, column -> width(column, MOST_WIDTH));
        fit();
    }

    List<String> lines() {
        boolean[] numeric = new boolean[widths.length];
        IntStream.range(0, widths.length).forEach(column -> numeric[column] = Wording.isNumeric(table, column));
        List<String> lines = new ArrayList<>(lines(rows.get(0), numeric));
        lines.add(Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining(GAP)));
        rows.stream().skip(1).forEach(row -> lines.addAll(lines(row, numeric)));
        return lines;
    }

    private void fit() {
        int widest = Arrays.stream(widths).max().orElse(0);
        for (int limit = widest - 1; limit >= NARROWEST_WRAPPED && total() > MOST_WIDTH; limit--) {
            // The first column names the row, and stays whole.
            for (int column = 1; column < widths.length; column++) {
                if (widths[column] > limit) {
                    widths[column] = width(column, limit);
                }
            }
        }
    }

    private int total() {
        return Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1);
    }

    private int width(int column, int limit) {
        return rows.stream()
                .flatMap(row -> Columns.wrap(row.get(column), limit).stream())
                .mapToInt(Columns::width)
                .max()
                .orElse(0);
    }

    private List<String> lines(List<String> row, boolean[] numeric) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> Columns.wrap(row.get(column), widths[column]))
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(1);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < height; i++) {
            StringJoiner line = new StringJoiner(GAP);
            for (int column = 0; column < widths.length; column++) {
                String text = i < cells.get(column).size() ? cells.get(column).get(i) : "";
                String padding = " ".repeat(Math.max(0, widths[column] - Columns.width(text)));
                line.add(numeric[column] ? padding + text : text + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
