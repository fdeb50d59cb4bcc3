package org.dodai.report.internal.spreadsheet;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Language;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Quantity;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/** Sets blocks one below another on a page. */
final class PageWriter {
    private static final List<Text> WORKING = List.of(
            Text.of("Quantity", "項目"),
            Text.of("Symbol", "記号"),
            Text.of("Value", "値"),
            Text.of("Unit", "単位"),
            Text.of("Basis", "根拠"));

    private final Language language;
    private final List<Page.Line> lines = new ArrayList<>();
    private boolean inWorking;

    PageWriter(Language language) {
        this.language = language;
    }

    Page page(String name) {
        return new Page(name, List.copyOf(lines));
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    void heading(String text) {
        gap();
        lines.add(new Page.Line(Page.Role.HEADING, List.of(new Entry.Words(text))));
    }

    void prose(Text text) {
        if (!lines.isEmpty() && lines.get(lines.size() - 1).isTabular()) {
            gap();
        }
        lines.add(new Page.Line(Page.Role.PROSE, List.of(new Entry.Words(text.in(language)))));
    }

    void table(Table table) {
        if (!table.caption().isEmpty()) {
            heading(table.caption().in(language));
        }
        columns(table.columns());
        table.rows().forEach(this::row);
    }

    /** A quantity joins the table of those just before it. */
    void working(Quantity quantity) {
        if (!inWorking) {
            columns(WORKING);
            inWorking = true;
        }
        row(List.of(
                Cell.of(quantity.label()),
                new Cell.Symbol(quantity.symbol()),
                new Cell.Figure(quantity.nominal(), Numbers.brief(quantity.nominal(), 5)),
                Cell.of(quantity.unit().symbol()),
                Cell.of(quantity.clause())));
    }

    private void columns(List<Text> headings) {
        if (!lines.isEmpty() && lines.get(lines.size() - 1).role() != Page.Role.HEADING) {
            gap();
        }
        lines.add(new Page.Line(
                Page.Role.COLUMNS,
                headings.stream()
                        .<Entry>map(text -> new Entry.Words(text.in(language).replace('\n', ' ')))
                        .toList()));
    }

    private void row(List<Cell> cells) {
        lines.add(new Page.Line(
                Page.Role.DATA,
                cells.stream().map(cell -> Entry.of(cell, language)).toList()));
    }

    private void gap() {
        inWorking = false;
        if (!lines.isEmpty()) {
            lines.add(Page.Line.BLANK);
        }
    }
}
