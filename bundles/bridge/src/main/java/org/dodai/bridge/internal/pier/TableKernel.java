package org.dodai.bridge.internal.pier;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Kernel;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;
import org.dodai.bridge.internal.section.Lookup;

/** Reads a table of the Specifications, and prints it on the sheet. */
public record TableKernel(Lookup table, String keyHeading, String valueHeading, Unit unit) implements Kernel {
    public Expr at(Expr key) {
        return call(List.of(key)).get(0);
    }

    @Override
    public Text name() {
        return Text.of("table", "表");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(unit);
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        outputs[0] = table.at(arguments[0]);
    }

    @Override
    public List<Block> working(double[] arguments) {
        List<Text> columns = new ArrayList<>(List.of(Text.plain(keyHeading)));
        List<Cell> row = new ArrayList<>(List.of(Cell.of(valueHeading)));
        for (double key : table.keys()) {
            columns.add(Text.plain(Numbers.brief(key, 6)));
            row.add(Cell.exact(table.at(key)));
        }
        return List.of(new Table(Text.EMPTY, columns, List.of(row)));
    }
}
