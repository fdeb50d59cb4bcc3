package org.dodai.soil.internal.borehole;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.api.data.DataReader;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.data.DataTable;
import org.dodai.data.TableInputs;
import org.osgi.service.component.annotations.Component;

/** A log in CSV or xlsx. A row gives a layer, a test, or one of each side by side. */
@Component(service = DataReader.class)
public final class LogTableReader implements DataReader<Boreholes> {
    /** Among fallbacks the first name wins, and a table that is no log must go to "csv". */
    @Override
    public String id() {
        return "log-table";
    }

    @Override
    public Text title() {
        return Text.of("Boring log in a table", "表形式の柱状図");
    }

    @Override
    public Class<Boreholes> content() {
        return Boreholes.class;
    }

    @Override
    public Match match(DataFile file) {
        boolean headed = Cells.narrow(file.head())
                .lines()
                .limit(20)
                .anyMatch(line ->
                        LogColumn.BOTTOM.appearsIn(line) && LogColumn.SOIL.appearsIn(line) && !line.contains(":"));
        return headed ? Match.LIKELY : Match.FALLBACK;
    }

    @Override
    public Boreholes read(DataFile file, String part) {
        DataTable table = TableInputs.read(file, part, LogColumn.allHeadings());
        LogRows rows = new LogRows(file, table);
        BitSet all = new BitSet();
        all.set(0, table.size());
        Map<String, BitSet> holes = LogColumn.HOLE
                .in(table)
                .map(DataTable.Column::groups)
                .orElse(Map.of(file.name().replaceAll(".*[/\\\\]|\\.[^.]*$", ""), all));
        Optional<DataTable.Column> names = LogColumn.HOLE.in(table);
        all.stream()
                .filter(row ->
                        names.filter(column -> column.text(row).isEmpty()).isPresent())
                .findFirst()
                .ifPresent(row -> {
                    throw new InputException(
                            table.location(row),
                            Text.of(
                                    "the row names no hole; fill the name in on every row.",
                                    "孔名がありません。すべての行に孔名を入れてください。"));
                });
        return new Boreholes(holes.entrySet().stream()
                .map(hole -> rows.hole(hole.getKey(), hole.getValue()))
                .toList());
    }

    @Override
    public Result inspect(DataFile file, String part) {
        return LogView.of(read(file, part), Fields.EMPTY);
    }
}
