package org.dodai.report.internal.spreadsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.osgi.service.component.annotations.Component;

/** Writes every table of a report in a workbook, with a sheet for each chapter. */
@Component(service = Renderer.class)
public final class XlsxRenderer implements Renderer {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public Text title() {
        return Text.of("The tables, as an Excel workbook", "表をまとめた Excel ブック");
    }

    @Override
    public List<String> fileEndings() {
        return List.of("xlsx");
    }

    @Override
    public void render(Report report, Language language, OutputStream out) throws IOException {
        Book.write(Pages.of(report, language), language, out);
    }
}
