package org.dodai.data.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Text;

/** Finds the decimal mark of some rows of a column, or refuses to guess it. */
final class MarkFinder {
    private static final int VOTES = 101;
    private static final int CELLS_SEARCHED = 20_000;

    private final CellGrid grid;
    private final Header header;
    private final int position;
    private final int[] rows;
    private final Consumer<Text> warnings;

    MarkFinder(CellGrid grid, Header header, int position, int[] rows, Consumer<Text> warnings) {
        this.grid = grid;
        this.header = header;
        this.position = position;
        this.rows = rows;
        this.warnings = warnings;
    }

    /** The cells that can be read only one way decide for those, like 1,234, that can be read both ways. */
    DecimalMark mark() {
        List<DecimalMark> votes = Arrays.stream(rows)
                .mapToObj(row -> proof(row, position))
                .flatMap(Optional::stream)
                .limit(VOTES)
                .toList();
        boolean commaFile = grid.delimiter().equals(",");
        if (!votes.isEmpty()) {
            DecimalMark mark = 2 * Collections.frequency(votes, DecimalMark.COMMA) > votes.size()
                    ? DecimalMark.COMMA
                    : DecimalMark.POINT;
            twoWay(mark.other()).ifPresent(row -> warnOfReading(row, mark));
            return mark;
        }
        OptionalInt withComma = twoWay(DecimalMark.COMMA);
        OptionalInt doubtful = withComma.isPresent() || commaFile ? withComma : twoWay(DecimalMark.POINT);
        Set<DecimalMark> elsewhere =
                withComma.isPresent() || twoWay(DecimalMark.POINT).isPresent() ? proofsElsewhere() : Set.of();
        if (doubtful.isEmpty() && !elsewhere.contains(DecimalMark.COMMA)) {
            return DecimalMark.POINT;
        }
        int row = doubtful.orElseGet(() -> twoWay(DecimalMark.POINT).orElseThrow());
        if (elsewhere.size() != 1) {
            throw new InputException(
                    grid.location(rows[row], heading()),
                    Text.of(
                            "\"{0}\" may be {1} or {2}; give \"decimal: point\" for the first, or \"decimal: comma\".",
                            "「{0}」は {1} とも {2} とも読めます。前者なら「decimal: point」、後者なら「decimal: comma」を指定してください。",
                            text(row),
                            Numerals.read(text(row), DecimalMark.POINT),
                            Numerals.read(text(row), DecimalMark.COMMA)));
        }
        DecimalMark mark = elsewhere.iterator().next();
        warnOfReading(row, mark);
        return mark;
    }

    private Set<DecimalMark> proofsElsewhere() {
        return IntStream.range(header.end(), grid.rows())
                .limit(Math.max(1, CELLS_SEARCHED / header.headings().size()))
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.width(row)).mapToObj(column -> proof(row, column)))
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
    }

    private Optional<DecimalMark> proof(int gridRow, int column) {
        String cell = grid.cell(gridRow, column);
        if (grid.isStoredNumber(gridRow, column) || !(has(cell, DecimalMark.POINT) || has(cell, DecimalMark.COMMA))) {
            return Optional.empty();
        }
        boolean point = !Double.isNaN(Numerals.read(cell, DecimalMark.POINT));
        boolean comma = !Double.isNaN(Numerals.read(cell, DecimalMark.COMMA));
        return point == comma ? Optional.empty() : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Finds a cell in which this sign could be the decimal mark or part the thousands. */
    private OptionalInt twoWay(DecimalMark sign) {
        return IntStream.range(0, rows.length)
                .filter(row -> !grid.isStoredNumber(rows[row], position) && has(text(row), sign))
                .filter(row -> Numerals.isNumber(text(row))
                        && proof(rows[row], position).isEmpty())
                .findFirst();
    }

    private static boolean has(String cell, DecimalMark sign) {
        return cell.indexOf(sign.sign()) >= 0 || cell.indexOf(sign == DecimalMark.POINT ? '．' : '，') >= 0;
    }

    private void warnOfReading(int row, DecimalMark mark) {
        warnings.accept(Text.of(
                "In the column {0}, \"{1}\" (row {2}) was read as {3}, since other cells have a decimal {4}. Give decimal to settle it.",
                "列 {0} の「{1}」（{2} 行目）は、ほかのセルの小数点が{4}であるため {3} と読みました。decimal で明示できます。",
                heading(),
                text(row),
                grid.line(rows[row]),
                Numerals.read(text(row), mark),
                mark.label()));
    }

    private String text(int row) {
        return grid.cell(rows[row], position);
    }

    private String heading() {
        return Names.quoted(header.headings().get(position));
    }
}
