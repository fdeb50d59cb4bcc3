package org.dodai.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;

/** Chooses the sheet of a workbook where the case names none. */
public final class SheetChoice {
    private SheetChoice() {}

    /** Takes the first sheet if it has the columns, or else the only one that does, as when notes come first. */
    public static Header of(DataFile file, Function<CellGrid, Header> headings) {
        CellGrid first = file.read(CellGrid.class, "");
        try {
            Header header = headings.apply(first);
            warnOfOthers(first, file);
            return header;
        } catch (InputException e) {
            if (first.otherSheets().isEmpty()) {
                throw e;
            }
            List<Header> fitting = first.otherSheets().stream()
                    .flatMap(name -> tryTo(file, name, headings).stream())
                    .limit(2)
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
            List<InputError> errors = new ArrayList<>(e.errors());
            errors.add(new InputError(
                    Location.UNKNOWN,
                    Text.of(
                            "{0} has other sheets ({1}); give sheet to choose one.",
                            "{0} にはほかのシート（{1}）があります。sheet で選んでください。", file.name(), Text.list(first.otherSheets()))));
            throw new InputException(errors);
        }
    }

    static void warnOfOthers(CellGrid grid, DataFile file) {
        if (!grid.otherSheets().isEmpty()) {
            file.warn(Text.of(
                    "The first sheet was read, and not {0}. Give sheet to choose.",
                    "最初のシートを読みました。{0} は読んでいません。sheet で選べます。", Text.list(grid.otherSheets())));
        }
    }

    private static Optional<Header> tryTo(DataFile file, String sheet, Function<CellGrid, Header> headings) {
        CellGrid grid = file.read(CellGrid.class, sheet);
        try {
            return Optional.of(headings.apply(grid));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
