package org.dodai.report.internal.html;

import static org.dodai.report.internal.html.Markup.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Bars;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Table;
import org.dodai.report.internal.Wording;

/** Turns blocks into HTML, numbering the sections as it goes. */
final class Sheet {
    private static final int LEVELS_IN_CONTENTS = 2;
    private static final int LONG_TEXT = 26;
    private static final int SHORT_TABLE = 12;
    private static final int WIDE_TABLE = 9;

    private final Language language;
    private final List<Markup> contents = new ArrayList<>();
    private int figures;

    Sheet(Language language) {
        this.language = language;
    }

    /** Returns links to the sections written so far. */
    Markup contents() {
        return contents.isEmpty()
                ? Markup.NONE
                : tag("nav")
                        .around(
                                tag("h3").around(words(Text.of("Contents", "目次"))),
                                tag("ul").around(contents));
    }

    /** The prefix is the number of the enclosing section, with its dot. */
    Markup blocks(List<Block> blocks, String prefix) {
        List<Markup> parts = new ArrayList<>();
        int sections = 0;
        for (Block block : blocks) {
            parts.add(block instanceof Block.Section section ? section(section, prefix + ++sections) : leaf(block));
        }
        return Markup.join(parts);
    }

    /** The summary's sections have no number, and no line in the contents. */
    Markup summary(List<Block> blocks) {
        return Markup.join(blocks.stream()
                .map(block -> block instanceof Block.Section section
                        ? Markup.join(tag("h3").around(words(section.heading())), summary(section.blocks()))
                        : leaf(block))
                .toList());
    }

    private Markup section(Block.Section section, String number) {
        int level = 1 + (int) number.chars().filter(c -> c == '.').count();
        Markup heading = Markup.join(Markup.span("number", Markup.text(number)), words(section.heading()));
        if (level <= LEVELS_IN_CONTENTS) {
            contents.add(tag("li")
                    .style("level" + level)
                    .around(tag("a").set("href", "#s" + number).around(heading)));
        }
        return tag("section")
                .set("id", "s" + number)
                .around(tag("h" + Math.min(6, level + 1)).around(heading), blocks(section.blocks(), number + "."));
    }

    private Markup leaf(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return tag("p").around(words(paragraph.text()));
        }
        if (block instanceof Block.Working working) {
            return new WorkingLine(working.quantity(), language).markup();
        }
        if (block instanceof Table table) {
            return table(table);
        }
        if (block instanceof Plot plot) {
            return figure(new PlotPicture(plot, language).draw(), plot.caption());
        }
        if (block instanceof Bars bars) {
            return figure(BarsPicture.draw(bars, language), bars.caption());
        }
        Drawing drawing = (Drawing) block;
        return figure(new DrawingPicture(drawing, language).draw(), drawing.caption());
    }

    private Markup figure(Svg picture, Text caption) {
        Markup number = Markup.span("number", words(Text.of("Figure {0}", "図 {0}", ++figures)));
        return tag("figure")
                .around(picture.markup(caption.in(language)), tag("figcaption").around(number, words(caption)));
    }

    private Markup table(Table table) {
        // A column with nothing in it only takes room from the others.
        List<Integer> columns = IntStream.range(0, table.columns().size())
                .filter(i -> table.rows().isEmpty()
                        || table.rows().stream()
                                .anyMatch(row -> !Wording.of(row.get(i)).isEmpty()))
                .boxed()
                .toList();
        // Words among numbers, as in a column of inputs, keep to the numbers' edge.
        Set<Integer> toRight = columns.stream()
                .filter(i -> table.rows().stream().anyMatch(row -> row.get(i) instanceof Cell.Figure))
                .collect(Collectors.toSet());
        List<Markup> headings = columns.stream()
                .map(i -> tag("th")
                        .style(toRight.contains(i) ? "figure" : "")
                        .around(words(table.columns().get(i))))
                .toList();
        List<Markup> rows = table.rows().stream()
                .map(row -> tag("tr")
                        .around(columns.stream()
                                .map(i -> cell(row.get(i), toRight.contains(i)))
                                .toList()))
                .toList();
        Markup caption =
                table.caption().isEmpty() ? Markup.NONE : tag("caption").around(words(table.caption()));
        return tag("div")
                .style("table" + (rows.size() <= SHORT_TABLE ? " short" : "")
                        + (columns.size() > WIDE_TABLE ? " wide" : ""))
                .around(tag("table")
                        .around(
                                caption,
                                tag("thead").around(tag("tr").around(headings)),
                                tag("tbody").around(rows)));
    }

    private Markup cell(Cell cell, boolean toRight) {
        if (cell instanceof Cell.Symbol symbol) {
            return tag("td").style("math").around(Typesetter.symbol(symbol.symbol()));
        }
        if (cell instanceof Cell.Figure figure) {
            return tag("td").style("figure").around(Typesetter.number(figure.shown()));
        }
        if (cell instanceof Cell.Verdict verdict) {
            return tag("td")
                    .around(Markup.span(verdict.passes() ? "badge pass" : "badge fail", words(Wording.of(cell))));
        }
        // A browser gives a long key all the width that it asks for, and squeezes the sentences beside it into strips.
        String text = Wording.of(cell).in(language);
        boolean isLong = text.chars().map(c -> c < 0x3000 ? 1 : 3).sum() > LONG_TEXT;
        if (isLong && text.matches("[a-z][\\w.-]*\\.[\\w-]+")) {
            return tag("td").style("key").around(Markup.path(text));
        }
        return tag("td")
                .style(((isLong ? "long" : "") + (toRight ? " words" : "")).strip())
                .around(Markup.text(text));
    }

    private Markup words(Text text) {
        return Markup.text(text.in(language));
    }
}
