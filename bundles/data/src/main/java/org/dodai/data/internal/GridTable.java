package org.dodai.data.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.input.Values;
import org.dodai.data.DataTable;

/** Some rows of a grid under their headings. */
public final class GridTable implements DataTable {
    private final CellGrid grid;
    private final Header header;
    private final int[] rows;
    private final Optional<DecimalMark> decimal;
    private final Consumer<Text> warnings;

    public GridTable(CellGrid grid, Header header, int[] rows, Optional<DecimalMark> decimal, Consumer<Text> warnings) {
        this.grid = grid;
        this.header = header;
        this.rows = rows;
        this.decimal = decimal;
        this.warnings = warnings;
    }

    /** Keeps the rows that meet the filter. */
    public GridTable where(Map<String, Values> filter, Consumer<Text> notes) {
        if (filter.isEmpty()) {
            return this;
        }
        List<Text> unknown = new ArrayList<>();
        BitSet kept = matching(filter, unknown::add);
        if (kept.isEmpty()) {
            throw new InputException(unknown.stream()
                    .reduce(
                            Text.of("no row of {0} meets where.", "{0} に where の条件を満たす行がありません。", grid.source()),
                            Text::then));
        }
        unknown.forEach(warnings);
        BitSet others = new BitSet();
        others.set(0, rows.length);
        others.andNot(kept);
        tellLeftOut(
                others,
                Text.of("not chosen by where on {0}", "where の条件（{0}）に該当しません", Text.list(filter.keySet())),
                notes);
        return new GridTable(grid, header, kept.stream().map(row -> rows[row]).toArray(), decimal, warnings);
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public List<String> headings() {
        return header.headings().stream().filter(heading -> !heading.isEmpty()).toList();
    }

    @Override
    public Optional<Column> find(String name) {
        return header.find(name).map(this::at);
    }

    @Override
    public Column column(String name) {
        return at(header.position(name));
    }

    @Override
    public Location location(int row) {
        return grid.location(rows[row], "");
    }

    @Override
    public BitSet matching(Map<String, Values> filter) {
        return matching(filter, warnings);
    }

    @Override
    public void warnLeftOut(BitSet leftOut, Text reason) {
        tellLeftOut(leftOut, reason, warnings);
    }

    private void tellLeftOut(BitSet leftOut, Text reason, Consumer<Text> listener) {
        BitSet inGrid = new BitSet();
        leftOut.stream().forEach(row -> inGrid.set(rows[row]));
        Body.warnLeftOut(grid, inGrid, reason, listener);
    }

    GridColumn at(int position) {
        return new GridColumn(grid, header, position, rows, decimal, warnings);
    }

    private BitSet matching(Map<String, Values> filter, Consumer<Text> unknown) {
        BitSet kept = new BitSet();
        kept.set(0, rows.length);
        List<Condition> conditions = filter.entrySet().stream()
                .map(entry -> new Condition(at(header.position(entry.getKey())), entry.getValue()))
                .toList();
        // Words first, so that a row that they leave out need not hold numbers.
        conditions.forEach(condition -> condition.keepByValue(kept, unknown));
        conditions.forEach(condition -> condition.keepByLimits(kept));
        return kept;
    }
}
