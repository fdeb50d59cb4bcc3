package org.dodai.report.internal;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/** The words that every renderer shares. */
public final class Wording {
    public static final Text SUMMARY = Text.of("Summary", "概要");
    public static final Text WARNINGS = Text.of("Warnings", "警告");

    private Wording() {}

    public static Text verdict(boolean passes) {
        return passes
                ? Text.of("All checks are met.", "すべての照査を満足しています。")
                : Text.of("At least one check is NOT met.", "満足しない照査があります。");
    }

    public static Text of(Cell cell) {
        if (cell instanceof Cell.Words words) {
            return words.text();
        }
        if (cell instanceof Cell.Verdict verdict) {
            return verdict.passes() ? Text.plain("OK") : Text.of("FAIL", "NG");
        }
        return Text.plain(cell instanceof Cell.Figure figure ? figure.shown() : ((Cell.Symbol) cell).symbol());
    }

    /** Whether a column holds nothing but numbers, and so is set to the right. */
    public static boolean isNumeric(Table table, int column) {
        List<Cell> filled = table.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.equals(Cell.EMPTY))
                .toList();
        return !filled.isEmpty() && filled.stream().allMatch(Cell.Figure.class::isInstance);
    }
}
