package org.dodai.pile.internal.derive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.osgi.service.component.annotations.Component;

/** Writes the formula that {@code pile-formula} derived, so that the analysis itself never touches the disk. */
@Component(service = Renderer.class)
public final class FormulaRenderer implements Renderer {
    @Override
    public String id() {
        return "pile-formula";
    }

    @Override
    public Text title() {
        return Text.of(
                "The formula that pile-formula derived, for a pile to run with", "pile-formula で作成した、pile で使える算定式");
    }

    @Override
    public List<String> fileEndings() {
        return List.of("yaml", "yml");
    }

    @Override
    public boolean accepts(Report report) {
        return formulas(report).size() == 1;
    }

    @Override
    public void render(Report report, Language language, OutputStream out) throws IOException {
        Map<String, String> formulas = formulas(report);
        if (formulas.isEmpty()) {
            throw new InputException(
                    Text.of(
                            "a .yaml output is a pile formula, and this case gives none. It needs a pile-formula analysis that says where its lines act (part, or tip and shaft) and that has a k which reaches target_beta.",
                            ".yaml には杭の算定式を出力しますが、このケースには算定式がありません。適用部位（part、または tip・shaft）を指定し、target_beta を満たす k がある pile-formula 解析が必要です。"));
        }
        if (formulas.size() > 1) {
            throw new InputException(Text.of(
                    "a file holds one pile formula, and this case gives several: {0}. Put the lines under tip and shaft of one analysis.",
                    "1 つのファイルに書ける算定式は 1 つですが、このケースには複数あります（{0}）。1 つの解析の tip と shaft にまとめてください。",
                    Text.list(formulas.keySet())));
        }
        out.write(formulas.values().iterator().next().getBytes(StandardCharsets.UTF_8));
    }

    private static Map<String, String> formulas(Report report) {
        Map<String, String> formulas = new LinkedHashMap<>();
        if (report.data().at("results").orElse(null) instanceof Fields results) {
            results.entries().forEach((name, result) -> {
                if (result.at(FormulaFile.KEY).orElse(null) instanceof Value.Word file) {
                    formulas.put(name, file.text().english());
                }
            });
        }
        return formulas;
    }
}
