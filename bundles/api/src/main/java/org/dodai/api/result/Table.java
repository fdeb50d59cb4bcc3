package org.dodai.api.result;

import java.util.List;
import org.dodai.api.Text;

/** Rows of cells under column headings. The caption may be empty. */
public record Table(Text caption, List<Text> columns, List<List<Cell>> rows) implements Block {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row has " + row.size() + " cells for " + columns);
            }
        }
    }
}
