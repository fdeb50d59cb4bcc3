package org.dodai.data.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;

/** One sheet of a workbook, with the names of all. */
record Workbook(CellGrid grid, String sheet, List<String> sheets) {
    static Workbook read(DataFile file, String wanted) {
        try {
            boolean styled = Archive.check(file).stream().anyMatch(name -> name.endsWith("styles.xml"));
            try (InputStream in = file.open();
                    ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(styled, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                return wanted.isEmpty() ? first(file, sheets) : named(file, sheets, wanted);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception comes first.
            throw new InputException(
                    new Location(file.name(), 0, ""),
                    Text.of(
                            "this is no xlsx workbook, or it is damaged ({0}); save it again as .xlsx or CSV.",
                            "xlsx のブックではないか、壊れています（{0}）。.xlsx か CSV で保存し直してください。",
                            Names.quoted(Objects.requireNonNullElse(e.getMessage(), "?"))));
        }
    }

    private static Workbook named(DataFile file, List<Sheet> sheets, String wanted) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        List<Integer> found = Names.closest(names, wanted);
        if (found.size() != 1) {
            throw new InputException(Text.of("{0} has no sheet \"{1}\".", "{0} にシート「{1}」がありません。", file.name(), wanted)
                    .then(Spelling.advice(wanted, names)));
        }
        Sheet sheet = sheets.get(found.get(0));
        CellGrid grid = new SheetCells(file, sheet).read(List.of());
        if (grid.rows() == 0) {
            throw new InputException(new Location(grid.source(), 0, ""), Text.of("the sheet is empty.", "シートが空です。"));
        }
        return new Workbook(grid, sheet.getName(), names);
    }

    private static Workbook first(DataFile file, List<Sheet> sheets) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                    || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
            if (!hidden && !new SheetCells(file, sheet).isEmpty()) {
                filled.add(sheet);
            }
        }
        if (filled.isEmpty()) {
            throw new InputException(
                    new Location(file.name(), 0, ""),
                    Text.of(
                            "every visible sheet is empty. The sheets are: {0}.",
                            "表示されているシートはすべて空です（全シート: {0}）。", Text.list(names)));
        }
        Sheet sheet = filled.get(0);
        List<String> others = filled.stream().skip(1).map(Sheet::getName).toList();
        return new Workbook(new SheetCells(file, sheet).read(others), sheet.getName(), names);
    }
}
