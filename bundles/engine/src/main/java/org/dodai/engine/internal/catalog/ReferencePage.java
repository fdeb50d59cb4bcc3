package org.dodai.engine.internal.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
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
    /** The choice, such as {@code kind}, and those of its words that a key goes with; no words if it goes with any. */
    private record Condition(String choice, List<String> words) {
        static final Condition NONE = new Condition("", List.of());
    }

    private record Line(String key, Input<?> input, Condition condition) {
        Text meaning() {
            return condition.words().isEmpty()
                    ? withChoices(input)
                    : Text.of("With {0}: {1}.", "{0}: {1} のとき。", condition.choice(), Text.list(condition.words()))
                            .then(withChoices(input));
        }
    }

    private ReferencePage() {}

    static Report of(Extension extension) {
        List<Line> lines = new ArrayList<>();
        extension.inputs().forEach(input -> collect(input, input.key(), Condition.NONE, lines));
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

    private static void collect(Input<?> input, String key, Condition condition, List<Line> lines) {
        Kind kind = input.kind();
        if (kind instanceof Kind.Group group) {
            // A key that is required is so only where its group is given, which the group's own line says.
            if (!input.help().isEmpty()
                    || (!input.isRequired() && group.inputs().stream().anyMatch(Input::isRequired))) {
                add(new Line(key, input, condition), lines);
            }
            group.inputs().forEach(member -> collect(member, key + "." + member.key(), condition, lines));
            return;
        }
        add(new Line(key, input, condition), lines);
        String beside = key.substring(0, key.length() - input.key().length());
        if (kind instanceof Kind.Distributed) {
            DistributionKeys.shared().forEach(shared -> collect(shared, beside + shared.key(), condition, lines));
        } else if (kind instanceof Kind.Pick pick) {
            pick.installed().stream()
                    .filter(choice -> !hasOwnPage(choice))
                    .sorted(Comparator.comparing(Extension::id))
                    .forEach(choice -> {
                        Condition chosen = new Condition(input.key(), List.of(choice.id()));
                        choice.inputs().forEach(own -> collect(own, beside + own.key(), chosen, lines));
                    });
        } else if (kind instanceof Kind.Named named && named.element().kind() instanceof Kind.Group) {
            collect(named.element(), key + ".NAME", condition, lines);
        } else if (kind instanceof Kind.Sequence list && list.element().kind() instanceof Kind.Group) {
            collect(list.element(), key + ".0", condition, lines);
        }
    }

    /** A key that several choices share gets one line. */
    private static void add(Line line, List<Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Line earlier = lines.get(i);
            if (earlier.key().equals(line.key()) && description(earlier.input()).equals(description(line.input()))) {
                List<String> words = Stream.of(earlier, line)
                        .flatMap(each -> each.condition().words().stream())
                        .distinct()
                        .toList();
                lines.set(
                        i,
                        new Line(
                                line.key(),
                                line.input(),
                                new Condition(line.condition().choice(), words)));
                return;
            }
        }
        lines.add(line);
    }

    private static List<Text> description(Input<?> input) {
        return List.of(Allowed.describe(input), byDefault(input), withChoices(input));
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

    /** Adds what each word stands for, where its label says more than the word. */
    private static Text withChoices(Input<?> input) {
        List<Choice> choices = input.kind() instanceof Kind.OneOf oneOf ? oneOf.choices() : List.of();
        List<Text> explained = choices.stream()
                .filter(choice ->
                        !choice.label().english().equalsIgnoreCase(choice.word().replace('-', ' '))
                                && !choice.label().english().equals(choice.word()))
                .map(choice -> Text.of("{0}: {1}.", "{0}: {1}。", choice.word(), choice.label()))
                .toList();
        return explained.isEmpty()
                ? meaning(input)
                : explained.stream()
                        .reduce(Text.of("{0}.", "{0}。", input.label()).then(input.help()), Text::then);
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
