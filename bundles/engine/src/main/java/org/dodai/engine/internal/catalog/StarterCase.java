package org.dodai.engine.internal.catalog;

import java.util.Optional;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.model.StructureType;
import org.dodai.engine.internal.CaseFile;
import org.dodai.engine.internal.Services;
import org.dodai.engine.internal.bind.Allowed;
import org.dodai.engine.internal.check.CheckAnalysis;

/** Writes a commented case from a structure type's examples and defaults. What has neither is commented out. */
final class StarterCase {
    private static final int COMMENT_COLUMN = 40;

    private final Language language;
    private final StringBuilder out = new StringBuilder();

    StarterCase(Language language) {
        this.language = language;
    }

    String of(StructureType type, Services services) {
        comment(Text.of(
                "Run with: dodai run FILE. For every input: dodai describe {0}",
                "実行: dodai run ファイル名　　入力の一覧: dodai describe {0}", type.id()));
        comment(Text.of(
                "A number of the structure may be a distribution: {dist: normal, mean: 20, cov: 0.05}",
                "構造の数値には分布を指定できます: {dist: normal, mean: 20, cov: 0.05}"));
        out.append("dodai: ").append(CaseFile.VERSION).append('\n');
        out.append("title: '")
                .append(type.title().in(language).replace("'", "''"))
                .append("'\n");
        out.append("structure:\n  type: ").append(type.id()).append('\n');
        type.inputs().forEach(input -> write(input, "  "));
        boolean random = out.toString().lines().anyMatch(line -> line.matches("[^#]*\\bdist:.*"));
        out.append("analyses:\n  ").append(CheckAnalysis.ID).append(": {}\n");
        if (services.analyses().stream().anyMatch(analysis -> analysis.id().equals("reliability"))) {
            line(
                    random ? "  reliability: {}" : "  # reliability: {}",
                    Text.of("β of each check; needs a distribution above", "各照査の β（分布の指定が必要）"));
        }
        return out.toString();
    }

    private void write(Input<?> input, String indent) {
        Optional<String> value = input.example().or(input::defaultValue);
        String key = input.key() + ":";
        if (input.kind() instanceof Kind.Group group && input.example().isEmpty()) {
            // An optional group brings in a feature by being there, so all of it is commented out.
            boolean optional = !input.isRequired() && input.defaultValue().isEmpty();
            String lead = optional ? indent + "# " : indent;
            line(lead + key, input.label());
            group.inputs().forEach(member -> write(member, lead + "  "));
        } else if (value.isEmpty()) {
            Text rule = input.defaultRule();
            line(
                    indent + "# " + key,
                    rule.isEmpty() ? remark(input) : Text.of("{0}; default {1}", "{0}　既定値 {1}", remark(input), rule));
        } else if (value.get().contains("\n")) {
            line(indent + key, remark(input));
            value.get()
                    .lines()
                    .forEach(
                            part -> out.append(indent).append("  ").append(part).append('\n'));
        } else {
            line(indent + key + " " + value.get(), remark(input));
            if (input.kind() instanceof Kind.Pick pick) {
                pick.installed().stream()
                        .filter(extension -> extension.id().equals(value.get()))
                        .forEach(extension -> extension.inputs().forEach(member -> write(member, indent)));
            }
        }
    }

    private static Text remark(Input<?> input) {
        String unit = Allowed.unit(input).symbol();
        if (input.kind() instanceof Kind.OneOf) {
            return Text.of("{0}: {1}", "{0}: {1}", input.label(), Allowed.describe(input));
        }
        return unit.isEmpty() ? input.label() : Text.of("{0} ({1})", "{0}（{1}）", input.label(), unit);
    }

    private void line(String yaml, Text remark) {
        out.append(yaml).append(" ".repeat(Math.max(2, COMMENT_COLUMN - yaml.length())));
        comment(remark);
    }

    private void comment(Text text) {
        out.append("# ").append(text.in(language)).append('\n');
    }
}
