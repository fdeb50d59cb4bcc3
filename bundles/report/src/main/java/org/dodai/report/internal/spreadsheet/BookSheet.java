package org.dodai.report.internal.spreadsheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.dodai.api.Language;
import org.dodai.report.internal.text.Columns;

/** Fills one sheet of a workbook, and sizes its columns and rows to what they hold. */
final class BookSheet {
    private static final int NARROWEST = 9;
    private static final int WIDEST = 64;
    private static final int WIDEST_FOR_A_HEADING = 22;
    private static final int PROSE_WIDTH = 100;
    private static final double LINE_POINTS = 17;
    private static final int LONGEST_TEXT = 32_000;

    private final Worksheet sheet;
    private final List<Page.Line> lines;
    private final String font;
    private final List<Integer> widths = new ArrayList<>();

    BookSheet(Worksheet sheet, List<Page.Line> lines, Language language) {
        this.sheet = sheet;
        this.lines = lines;
        font = language == Language.JAPANESE ? "Yu Gothic" : "Calibri";
    }

    void fill() {
        sizeColumns();
        for (int row = 0; row < lines.size(); row++) {
            Page.Line line = lines.get(row);
            if (line.isTabular()) {
                cells(row, line);
            } else if (!line.entries().isEmpty()) {
                across(row, line);
            }
        }
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private void sizeColumns() {
        lines.stream().filter(Page.Line::isTabular).forEach(line -> {
            int most = line.role() == Page.Role.COLUMNS ? WIDEST_FOR_A_HEADING : WIDEST;
            for (int column = 0; column < line.entries().size(); column++) {
                if (column == widths.size()) {
                    widths.add(NARROWEST);
                }
                // The room to spare is also for the longer exponent that Excel writes.
                int needed =
                        Math.min(most, Columns.width(line.entries().get(column).shown())) + 3;
                widths.set(column, Math.max(widths.get(column), needed));
            }
        });
        while (widths.stream().mapToInt(Integer::intValue).sum() < PROSE_WIDTH) {
            widths.add(NARROWEST);
        }
        IntStream.range(0, widths.size()).forEach(column -> sheet.width(column, widths.get(column)));
    }

    private void cells(int row, Page.Line line) {
        for (int column = 0; column < line.entries().size(); column++) {
            Entry entry = line.entries().get(column);
            StyleSetter style = sheet.style(row, column).fontName(font).verticalAlignment("top");
            if (entry instanceof Entry.Figure figure) {
                sheet.value(row, column, new BigDecimal(figure.digits()));
                style.format(format(figure));
            } else if (!entry.shown().isEmpty()) {
                text(row, column, entry);
                style.wrapText(true);
            }
            (line.role() == Page.Role.COLUMNS ? style.bold().fillColor("E3EAF2") : style).set();
        }
    }

    /** Excel does not fit a row to merged cells, so prose gets its height here. */
    private void across(int row, Page.Line line) {
        Entry entry = line.entries().get(0);
        text(row, 0, entry);
        if (line.role() == Page.Role.HEADING) {
            sheet.style(row, 0).fontName(font).bold().fontColor("1F4E79").set();
            return;
        }
        int last = 0;
        int width = widths.get(0);
        while (width < PROSE_WIDTH) {
            width += widths.get(++last);
        }
        sheet.range(row, 0, row, last)
                .style()
                .fontName(font)
                .verticalAlignment("top")
                .wrapText(true)
                .merge()
                .set();
        int height = Columns.wrap(entry.shown(), width * 9 / 10).size();
        sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, LINE_POINTS * height));
    }

    /** A string is never a formula. Excel reads _x0041_ in one as a letter, unless its underscore is escaped. */
    private void text(int row, int column, Entry entry) {
        String text = entry.shown().replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
        sheet.value(row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
    }

    /** A negative number has a format of its own, or Excel would set its sign before the qualifier. */
    private static String format(Entry.Figure figure) {
        String before = '"' + figure.before() + '"';
        String rest = figure.format() + '"' + figure.after() + '"';
        return figure.isQualified() ? before + rest + ";" + before + "-" + rest : figure.format();
    }
}
