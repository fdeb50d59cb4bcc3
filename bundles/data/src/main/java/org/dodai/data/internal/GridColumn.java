package org.dodai.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.data.DataTable;

/** One column over some rows. Its numbers all have the same decimal mark. */
final class GridColumn implements DataTable.Column {
    private static final int MOST_ERRORS = 10;
    private static final int VOTES = 101;
    private static final int CELLS_SEARCHED = 20_000;

    private final CellGrid grid;
    private final Header header;
    private final int position;
    private final int[] rows;
    private final Optional<DecimalMark> given;
    private final Consumer<Text> warnings;

    GridColumn(
            CellGrid grid,
            Header header,
            int position,
            int[] rows,
            Optional<DecimalMark> given,
            Consumer<Text> warnings) {
        this.grid = grid;
        this.header = header;
        this.position = position;
        this.rows = rows;
        this.given = given;
        this.warnings = warnings;
    }

    @Override
    public String heading() {
        return header.headings().get(position);
    }

    @Override
    public String unit() {
        return header.unit(position);
    }

    @Override
    public String text(int row) {
        return grid.cell(rows[row], position);
    }

    @Override
    public Map<String, BitSet> groups() {
        Map<String, BitSet> byFolded = new HashMap<>();
        Map<String, BitSet> byFirstSpelling = new LinkedHashMap<>();
        for (int row = 0; row < rows.length; row++) {
            String word = text(row);
            byFolded.computeIfAbsent(
                            Names.fold(word), folded -> byFirstSpelling.computeIfAbsent(word, first -> new BitSet()))
                    .set(row);
            if (byFolded.size() > 1000) {
                throw new InputException(
                        grid.location(header.row(), Names.quoted(heading())),
                        Text.of("the column has more than the limit of 1000 groups.", "この列のグループ数が上限の 1000 を超えています。"));
            }
        }
        return byFirstSpelling;
    }

    @Override
    public double[] numbers() {
        return read(false);
    }

    @Override
    public double[] numbersOrBlanks() {
        return read(true);
    }

    int size() {
        return rows.length;
    }

    GridColumn only(BitSet kept) {
        return new GridColumn(
                grid, header, position, kept.stream().map(row -> rows[row]).toArray(), given, warnings);
    }

    /** Returns the column over all that stands below the headings, whatever rows the case chose. */
    GridColumn whole() {
        return new GridColumn(
                grid,
                header,
                position,
                IntStream.range(header.end(), grid.rows()).toArray(),
                given,
                warnings);
    }

    void warn(Text warning) {
        warnings.accept(warning);
    }

    private double[] read(boolean blanksAllowed) {
        DecimalMark mark = given.orElseGet(this::mark);
        double[] numbers = new double[rows.length];
        List<InputError> errors = new ArrayList<>();
        int faults = 0;
        for (int row = 0; row < rows.length; row++) {
            String cell = text(row);
            numbers[row] = Numerals.read(cell, grid.isStoredNumber(rows[row], position) ? DecimalMark.POINT : mark);
            if (Double.isNaN(numbers[row]) && !(blanksAllowed && cell.isEmpty()) && ++faults <= MOST_ERRORS) {
                errors.add(new InputError(location(row), fault(cell, mark)));
            }
        }
        if (faults > MOST_ERRORS) {
            errors.add(new InputError(
                    errors.get(MOST_ERRORS - 1).location(),
                    Text.of(
                            "{0} more cells below are no numbers.",
                            "これより下にも数値でないセルが {0} 個あります。", faults - MOST_ERRORS)));
        }
        if (faults > 0) {
            throw new InputException(errors);
        }
        return numbers;
    }

    private static Text fault(String cell, DecimalMark mark) {
        if (cell.isEmpty()) {
            return Text.of("the cell is blank, but it needs a number.", "セルが空ですが、数値が必要です。");
        }
        return Numerals.isNumber(cell)
                ? Text.of(
                        "found \"{0}\", but the decimal mark of this column is a {1}.",
                        "「{0}」がありますが、この列の小数点は{1}です。", cell, mark.label())
                : Text.of("found \"{0}\", but it needs a number.", "「{0}」がありますが、数値が必要です。", Names.quoted(cell));
    }

    /** The cells that can be read only one way decide for those, like 1,234, that can be read both ways. */
    private DecimalMark mark() {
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
                    location(row),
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
                Names.quoted(heading()),
                text(row),
                grid.line(rows[row]),
                Numerals.read(text(row), mark),
                mark.label()));
    }

    private Location location(int row) {
        return grid.location(rows[row], Names.quoted(heading()));
    }
}
