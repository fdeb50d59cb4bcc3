package org.dodai.report.internal.spreadsheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.osgi.service.component.annotations.Component;

/** Writes every table of a report, one below another, as Excel saves "CSV UTF-8": with a byte-order mark and CRLF. */
@Component(service = Renderer.class)
public final class CsvRenderer implements Renderer {
    @Override
    public String id() {
        return "csv";
    }

    @Override
    public Text title() {
        return Text.of("The tables, one below another", "表を縦に並べた CSV");
    }

    @Override
    public List<String> fileEndings() {
        return List.of("csv");
    }

    @Override
    public void render(Report report, Language language, OutputStream out) throws IOException {
        List<Page.Line> lines = new ArrayList<>();
        for (Page page : Pages.of(report, language)) {
            lines.addAll(lines.isEmpty() ? List.of() : List.of(Page.Line.BLANK));
            lines.addAll(page.lines());
        }
        // Strict readers want as many fields in every record as in the first.
        int width = lines.stream().mapToInt(line -> line.entries().size()).max().orElse(1);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write('\uFEFF');
        for (Page.Line line : lines) {
            text.write(line.entries().stream().map(CsvRenderer::field).collect(Collectors.joining(",")));
            text.write(",".repeat(width - Math.max(1, line.entries().size())) + "\r\n");
        }
        text.flush();
    }

    private static String field(Entry entry) {
        if (entry instanceof Entry.Figure figure) {
            return figure.isQualified()
                    // Excel would take (5) for minus five.
                    ? quoted(figure.before().replace('(', '[')
                            + figure.digits()
                            + figure.after().replace(')', ']'))
                    : figure.digits();
        }
        return entry.shown().isEmpty() ? "" : quoted(entry.shown());
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula. Japanese Excel takes full-width signs for one too. */
    private static String quoted(String text) {
        String line = text.replace('\n', ' ');
        String start = line.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
        return '"' + (formula ? "'" : "") + line.replace("\"", "\"\"") + '"';
    }
}
