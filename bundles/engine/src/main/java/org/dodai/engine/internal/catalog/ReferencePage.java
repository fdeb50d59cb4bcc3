package org.dodai.engine.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.engine.internal.bind.Allowed;
import org.dodai.engine.internal.bind.DistributionKeys;
import org.dodai.engine.internal.sheet.PlainReport;

/** The page that describes an extension's inputs. */
final class ReferencePage {
    /** The condition says which choice the key goes with, if any. */
    private record Line(String key, Input<?> input, Text condition) {
        Text meaning() {
            return condition.isEmpty() ? ReferencePage.meaning(input) : condition.then(ReferencePage.meaning(input));
        }
    }

    private ReferencePage() {}

    static Report of(Extension extension) {
        List<Line> lines = new ArrayList<>();
        extension.inputs().forEach(input -> collect(input, input.key(), lines));
        List<Block> blocks = new ArrayList<>();
        if (!extension.description().isEmpty()) {
            blocks.add(new Block.Paragraph(extension.description()));
        }
        blocks.add(lines.isEmpty() ? new Block.Paragraph(Text.of("It has no inputs.", "入力はありません。")) : table(lines));
        if (lines.stream().anyMatch(line -> line.input().kind() instanceof Kind.Varying)) {
            blocks.add(new Block.Paragraph(Text.of(
                    "An input marked ~ may be a distribution, such as {dist: normal, mean: 20, cov: 0.05}.",
                    "~ の付いた入力には {dist: normal, mean: 20, cov: 0.05} のように分布を指定できます。")));
        }
        Fields data = Fields.builder()
                .put("id", extension.id())
                .put("title", new Value.Word(extension.title()))
                .put("description", new Value.Word(extension.description()))
                .put("inputs", Value.list(lines, ReferencePage::data))
                .build();
        return PlainReport.page(Text.of("{0}: {1}", "{0}: {1}", extension.id(), extension.title()), data, blocks);
    }

    private static void collect(Input<?> input, String key, List<Line> lines) {
        Kind kind = input.kind();
        if (kind instanceof Kind.Group group) {
            group.inputs().forEach(member -> collect(member, key + "." + member.key(), lines));
            return;
        }
        lines.add(new Line(key, input, Text.EMPTY));
        String beside = key.substring(0, key.length() - input.key().length());
        if (kind instanceof Kind.Distributed) {
            DistributionKeys.shared().forEach(shared -> collect(shared, beside + shared.key(), lines));
        } else if (kind instanceof Kind.Pick pick) {
            pick.installed().stream().filter(choice -> !hasOwnPage(choice)).forEach(choice -> {
                Text condition = Text.of("With {0}: {1}.", "{0}: {1} のとき。", input.key(), choice.id());
                choice.inputs().forEach(own -> lines.add(new Line(beside + own.key(), own, condition)));
            });
        } else if (kind instanceof Kind.Named named && named.element().kind() instanceof Kind.Group) {
            collect(named.element(), key + ".NAME", lines);
        } else if (kind instanceof Kind.Sequence list && list.element().kind() instanceof Kind.Group) {
            collect(list.element(), key + ".0", lines);
        }
    }

    private static boolean hasOwnPage(Extension choice) {
        return choice instanceof ReliabilityMethod
                || choice instanceof StructureType
                || choice instanceof Analysis
                || choice instanceof DistributionFamily;
    }

    private static Table table(List<Line> lines) {
        return new Table(
                Text.EMPTY,
                List.of(
                        Text.of("Key", "キー"),
                        Text.of("Unit", "単位"),
                        Text.of("Allowed", "範囲"),
                        Text.of("Default", "既定値"),
                        Text.of("Meaning", "意味")),
                lines.stream()
                        .map(line -> List.of(
                                Cell.of(line.key() + (line.input().kind() instanceof Kind.Varying ? " ~" : "")),
                                Cell.of(Allowed.unit(line.input()).symbol()),
                                Cell.of(Allowed.describe(line.input())),
                                Cell.of(byDefault(line.input())),
                                Cell.of(line.meaning())))
                        .toList());
    }

    static Text meaning(Input<?> input) {
        return input.help().isEmpty()
                ? input.label()
                : Text.of("{0}.", "{0}。", input.label()).then(input.help());
    }

    private static Text byDefault(Input<?> input) {
        if (input.isRequired()) {
            return Text.of("required", "必須");
        }
        Text rule = input.defaultRule().isEmpty() ? Text.of("none", "なし") : input.defaultRule();
        Text value = input.defaultValue().map(Text::plain).orElse(rule);
        return input.isUnconfirmed() ? Text.of("{0} (unconfirmed)", "{0}（出典未確認）", value) : value;
    }

    private static Fields data(Line line) {
        return Fields.builder()
                .put("key", line.key())
                .put("unit", Allowed.unit(line.input()).symbol())
                .put("allowed", new Value.Word(Allowed.describe(line.input())))
                .put("required", line.input().isRequired())
                .put("default", new Value.Word(byDefault(line.input())))
                .put("meaning", new Value.Word(line.meaning()))
                .build();
    }
}
