package org.dodai.engine.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Kind;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Study;
import org.dodai.engine.internal.bind.Allowed;
import org.dodai.engine.internal.bind.BoundValues;
import org.dodai.engine.internal.bind.Entry;

/** The sheet's tables of inputs, with every default shown as one. */
public final class InputTables {
    private static final List<Text> COLUMNS = List.of(
            Text.of("Input", "項目"),
            Text.of("Key", "キー"),
            Text.of("Symbol", "記号"),
            Text.of("Value", "値"),
            Text.of("Unit", "単位"),
            Text.of("Note", "備考"));

    private InputTables() {}

    static List<Block> structure(BoundValues values, Study study) {
        List<Block> blocks = new ArrayList<>();
        if (values.entries().get(0).value() instanceof Chosen<?> chosen) {
            Extension type = chosen.extension();
            blocks.add(new Block.Paragraph(Text.of("{0}.", "{0}。", type.title()).then(type.description())));
        }
        blocks.add(new Table(Text.EMPTY, COLUMNS, rows(values, entry -> !isUnconfirmed(entry))));
        if (!study.randomVariables().isEmpty()) {
            blocks.add(randomVariables(values, study));
        }
        if (!study.correlations().isEmpty()) {
            Text variable = Text.of("Variable", "変数");
            blocks.add(new Table(
                    Text.of("Correlations between the variables themselves", "変数間の相関"),
                    List.of(variable, variable, Text.of("Pearson's ρ", "相関係数 ρ")),
                    study.correlations().stream()
                            .map(pair -> List.of(
                                    Cell.of(pair.first().name()),
                                    Cell.of(pair.second().name()),
                                    Cell.exact(pair.pearson())))
                            .toList()));
        }
        List<List<Cell>> unconfirmed = rows(values, InputTables::isUnconfirmed);
        if (!unconfirmed.isEmpty()) {
            blocks.add(new Block.Section(
                    Text.of("Unconfirmed defaults", "出典未確認の既定値"),
                    List.of(
                            new Block.Paragraph(Text.of(
                                    "No source at hand confirms these. Compare each with your standard, and give it in the case.",
                                    "次の値は出典で確認できていません。適用する基準と照合し、ケースで指定してください。")),
                            new Table(Text.EMPTY, COLUMNS, unconfirmed))));
        }
        return blocks;
    }

    /** Names an axis or a column after the input with a key, which the case has written as a path. */
    public static Optional<Text> heading(BoundValues values, String key, String path) {
        return leaves(values.entries())
                .filter(entry -> entry.location().key().equals(key))
                .findFirst()
                .map(entry -> {
                    String unit = Allowed.unit(entry.input()).symbol();
                    String name = unit.isEmpty() ? path : path + " (" + unit + ")";
                    Text label = entry.input().label();
                    return new Text(
                            name, label.japanese().equals(label.english()) ? name : label.japanese() + " " + name);
                });
    }

    static long countUnconfirmed(BoundValues values) {
        return leaves(values.entries()).filter(InputTables::isUnconfirmed).count();
    }

    private static boolean isUnconfirmed(Entry entry) {
        return !entry.given() && entry.input().isUnconfirmed();
    }

    static Optional<Block> options(BoundValues values) {
        List<List<Cell>> rows = rows(values, entry -> true).stream()
                .map(row -> List.of(row.get(0), row.get(1), row.get(3), row.get(4), row.get(5)))
                .toList();
        List<Text> columns =
                List.of(Text.of("Option", "設定"), COLUMNS.get(1), COLUMNS.get(3), COLUMNS.get(4), COLUMNS.get(5));
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(Text.EMPTY, columns, rows));
    }

    /** The first entry is the type, which the heading has said. */
    private static List<List<Cell>> rows(BoundValues values, Predicate<Entry> wanted) {
        int prefix = values.location().key().length() + 1;
        return leaves(values.entries())
                .skip(1)
                .filter(wanted)
                .map(entry -> row(entry, prefix))
                .toList();
    }

    private static Stream<Entry> leaves(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry ->
                        entry.isContainer() && !isPlainList(entry) ? leaves(entry.children()) : Stream.of(entry));
    }

    /** A list of words or of numbers with no scatter takes one row, and so does a list of such lists, such as the points of a line. */
    private static boolean isPlainList(Entry entry) {
        return entry.input().kind() instanceof Kind.Sequence
                && entry.children().stream()
                        .allMatch(
                                child -> child.isContainer() ? isPlainList(child) : !(child.echo() instanceof Fields));
    }

    private static List<Cell> row(Entry entry, int prefix) {
        String symbol = entry.input().kind() instanceof Kind.Varying varying ? varying.symbol() : "";
        Variable variable = entry.value() instanceof Variable found ? found : null;
        return List.of(
                Cell.of(variable == null ? entry.input().label() : variable.label()),
                Cell.of(entry.location().key().substring(prefix)),
                new Cell.Symbol(variable == null ? symbol : variable.symbol()),
                value(entry),
                Cell.of(Allowed.unit(entry.input()).symbol()),
                Cell.of(note(entry)));
    }

    private static Cell value(Entry entry) {
        if (entry.value() instanceof Expr expr) {
            boolean typed = expr instanceof Variable && !(entry.echo() instanceof Fields);
            return typed
                    ? Cell.exact(expr.nominal())
                    : new Cell.Figure(expr.nominal(), Numbers.brief(expr.nominal(), 6));
        }
        if (entry.value() instanceof Choice choice) {
            return Cell.of(choice.label());
        }
        if (entry.value() instanceof Long whole) {
            return new Cell.Figure(whole.doubleValue(), whole.toString());
        }
        if (entry.value() instanceof Double number) {
            return entry.given() ? Cell.exact(number) : new Cell.Figure(number, Numbers.brief(number, 6));
        }
        return Cell.of(words(entry.filledIn()));
    }

    private static Text note(Entry entry) {
        if (entry.value() instanceof Variable && entry.echo() instanceof Fields) {
            return Text.of("random; nominal value", "確率変数（公称値）");
        }
        if (entry.given()) {
            return Text.EMPTY;
        }
        Text rule = entry.input().defaultRule();
        Text note = rule.isEmpty() ? Text.of("default", "既定値") : Text.of("default: {0}", "既定値: {0}", rule);
        return entry.input().isUnconfirmed() ? Text.of("{0}; unconfirmed", "{0}（出典未確認）", note) : note;
    }

    private static Table randomVariables(BoundValues values, Study study) {
        Map<Variable, Distribution> distributions = study.randomVariables().stream()
                .collect(Collectors.toMap(RandomVariable::variable, RandomVariable::distribution));
        List<List<Cell>> rows = new ArrayList<>();
        leaves(values.entries()).forEach(entry -> {
            if (entry.value() instanceof Variable variable && distributions.get(variable) != null) {
                Distribution distribution = distributions.get(variable);
                double cov = distribution.sd() / Math.abs(distribution.mean());
                rows.add(List.of(
                        Cell.of(variable.name()),
                        Cell.of(words(entry.echo())),
                        Cell.significant(distribution.mean(), 4),
                        Cell.significant(distribution.sd(), 4),
                        cov < 100 ? Cell.fixed(cov, 3) : Cell.EMPTY,
                        Cell.of(variable.unit().symbol())));
            }
        });
        return new Table(
                Text.of("Random variables", "確率変数"),
                List.of(
                        Text.of("Variable", "変数"),
                        Text.of("As given", "指定"),
                        Text.of("Mean", "平均値"),
                        Text.of("SD", "標準偏差"),
                        Text.of("COV", "変動係数"),
                        COLUMNS.get(4)),
                rows);
    }

    private static Text words(Value value) {
        if (value instanceof Fields fields) {
            return Text.list(fields.entries().entrySet().stream()
                    .map(field -> Text.of("{0}: {1}", "{0}: {1}", field.getKey(), words(field.getValue())))
                    .toList());
        }
        if (value instanceof Value.Items list) {
            return Text.list(list.items().stream()
                    .map(item -> item instanceof Value.Items ? Text.of("({0})", "({0})", words(item)) : words(item))
                    .toList());
        }
        if (value instanceof Value.Flag flag) {
            return flag.value() ? Text.of("yes", "はい") : Text.of("no", "いいえ");
        }
        return value instanceof Value.Word word ? word.text() : Text.plain(Numbers.brief(value.number(), 9));
    }
}
