package org.dodai.data.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/** Finds the rows of data under the headings, and tells of every row that it leaves out. */
public record Body(CellGrid grid, Header header, Consumer<Text> warnings) {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "subtotal", "grand total", "sum", "合計", "小計", "総計", "計");
    private static final Set<String> STATISTICS = Set.of(
            "mean",
            "average",
            "avg",
            "median",
            "sd",
            "std",
            "stdev",
            "std dev",
            "standard deviation",
            "cov",
            "cv",
            "max",
            "min",
            "maximum",
            "minimum",
            "count",
            "平均",
            "平均値",
            "中央値",
            "標準偏差",
            "変動係数",
            "最大",
            "最小",
            "最大値",
            "最小値",
            "件数");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#n/a|#[a-z/0]+[!?]|####+");

    /** Takes the first and last lines if the case gives them. With the last, no row is taken for a total or a note. */
    public int[] rows(Optional<Long> firstLine, Optional<Long> lastLine) {
        int start = firstLine.map(line -> firstAfter(line - 1)).orElse(header.end());
        int end = lastLine.map(this::firstAfter).orElse(grid.rows());
        if (start <= header.row()) {
            throw new InputException(Text.of(
                    "first_row must be below the headings, which are in row {0}.",
                    "first_row は見出し（{0} 行目）より下の行にしてください。", grid.line(header.row())));
        }
        BitSet outside = new BitSet();
        outside.set(Math.min(header.end(), start), start);
        outside.set(Math.max(start, end), grid.rows());
        warnLeftOut(grid, outside, Text.of("outside first_row to last_row", "first_row～last_row の範囲外"), warnings);

        int foot = lastLine.isPresent() ? end : foot(start, end);
        BitSet data = new BitSet();
        BitSet remarks = new BitSet();
        for (int row = start; row < end; row++) {
            boolean remark = row >= foot || repeatsHeader(row) || (lastLine.isEmpty() && isRemark(row));
            (remark ? remarks : data).set(row);
        }
        warnLeftOut(
                grid,
                remarks,
                Text.of(
                        "totals, notes or repeated headings. If they are data, give last_row",
                        "合計・注記・見出しの繰り返しとみなしました。データであれば last_row を指定してください"),
                warnings);
        if (data.isEmpty()) {
            throw new InputException(
                    grid.location(header.row(), ""),
                    Text.of("there are no rows of data under these headings.", "この見出しの下にデータの行がありません。"));
        }
        int[] rows = data.stream().toArray();
        checkAbove();
        if (!grid.delimiter().isEmpty()) {
            checkWidths(rows);
        }
        return rows;
    }

    static void warnLeftOut(CellGrid grid, BitSet rows, Text reason, Consumer<Text> warnings) {
        int count = rows.cardinality();
        if (count > 0) {
            warnings.accept(Text.of(
                    count == 1 ? "{0} row was left out ({1}): {2}." : "{0} rows were left out ({1}): {2}.",
                    "{0} 行を除外しました（{1}）: {2}。",
                    count,
                    grid.lines(rows.stream()),
                    reason));
        }
    }

    private int firstAfter(long line) {
        return IntStream.range(0, grid.rows())
                .filter(row -> grid.line(row) > line)
                .findFirst()
                .orElse(grid.rows());
    }

    /** Returns where the statistics and footnotes start. A word that labels several rows is a category of the data. */
    private int foot(int start, int end) {
        Set<String> seen = new HashSet<>();
        for (int row = end - 1; row >= start; row--) {
            String label = label(row);
            boolean statistic = STATISTICS.contains(label);
            if (statistic && !seen.add(label)) {
                return end;
            }
            if (!statistic && !TOTALS.contains(label) && !isLoneWord(row)) {
                return row + 1;
            }
        }
        return end;
    }

    private boolean isLoneWord(int row) {
        List<String> filled =
                grid.cells(row).stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() == 1
                && header.headings().stream()
                                .filter(heading -> !heading.isEmpty())
                                .count()
                        > 1
                && !Character.isDigit(filled.get(0).charAt(0))
                && !Numerals.isNumber(filled.get(0));
    }

    private boolean isRemark(int row) {
        String label = label(row);
        return TOTALS.contains(label)
                || ((label.startsWith("#") || label.startsWith("※"))
                        && !SPREADSHEET_ERROR.matcher(label).matches()
                        && grid.cells(row).stream().noneMatch(Numerals::isNumber));
    }

    private boolean repeatsHeader(int row) {
        for (int top = header.row(); top < header.end(); top++) {
            int column = 0;
            int width = Math.max(grid.width(row), grid.width(top));
            while (column < width && grid.cell(row, column).equals(grid.cell(top, column))) {
                column++;
            }
            if (column == width) {
                return true;
            }
        }
        return false;
    }

    private String label(int row) {
        int column = 0;
        while (grid.cell(row, column).isEmpty()) {
            column++;
        }
        String label = Names.fold(grid.cell(row, column));
        return label.endsWith(":") || label.endsWith(".") ? label.substring(0, label.length() - 1) : label;
    }

    /** Titles are passed over in silence, but not what may be data. */
    private void checkAbove() {
        BitSet numeric = new BitSet();
        IntStream.range(0, header.row())
                .filter(row ->
                        grid.cells(row).stream().filter(Numerals::isNumber).count() > 1)
                .forEach(numeric::set);
        warnLeftOut(grid, numeric, Text.of("above the headings", "見出しより上の行"), warnings);
    }

    /** One delimiter too many or too few moves every later cell of its row into the wrong column. */
    private void checkWidths(int[] rows) {
        int width = header.headings().size();
        int named = IntStream.range(0, width)
                        .filter(i -> !header.headings().get(i).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        for (int row : rows) {
            if (grid.width(row) > width && grid.cells(row).stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        grid.location(row, ""),
                        Text.of(
                                "this row has {0} cells under {1} headings. Put quotes around a cell that holds the delimiter, as a decimal comma may be, or add the missing heading.",
                                "この行にはセルが {0} 個ありますが、見出しは {1} 個です。区切り文字（小数点や桁区切りのカンマなど）を含むセルは引用符で囲むか、足りない見出しを追加してください。",
                                grid.width(row),
                                width));
            }
        }
        int usual = grid.width(rows[rows.length / 2]);
        int[] uneven = Arrays.stream(rows)
                .filter(row -> grid.width(row) < named || grid.width(row) > Math.max(width, usual))
                .toArray();
        if (uneven.length > 0) {
            warnings.accept(Text.of(
                    "The number of cells differs from that of the headings in {0}. Check that no value has moved to another column.",
                    "{0}はセルの数が見出しと異なります。値が別の列にずれていないか確認してください。", grid.lines(Arrays.stream(uneven))));
        }
    }
}
