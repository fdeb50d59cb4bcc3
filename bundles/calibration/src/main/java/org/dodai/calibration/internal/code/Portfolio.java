package org.dodai.calibration.internal.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.study.Grid;

/** The designs that a code is meant for: every combination of the entries of its axes, weighted by the product of their weights. */
final class Portfolio {
    private static final int MOST_MEMBERS = 20_000;

    private static final Input<List<Double>> WEIGHTS = Input.list(
                    "weights", Input.number("weight", Unit.ONE, Range.from(0)))
            .label("Weight of each value or row", "値や行ごとの重み")
            .defaultRule("equal", "均等");
    private static final Input<List<String>> COLUMNS = Input.list("columns", Input.text("path"))
            .label("Inputs that change together", "同時に変化する入力")
            .optional();
    private static final Input<Map<String, List<Double>>> ROWS = Input.named(
                    "rows",
                    Input.list("row", Input.number("value", Unit.ONE, Range.ANY))
                            .label("Row", "行"))
            .label("Their values, by name", "その値（名前ごと）")
            .optional();

    static final Input<Map<String, Values>> INPUT = Input.named("portfolio", Grid.input("axis", COLUMNS, ROWS, WEIGHTS))
            .label("The designs to calibrate over", "キャリブレーションの対象とする設計")
            .help(
                    "Each key is an input's path with its values, or any name with columns and rows. Every combination is a design.",
                    "入力のパスと値、または任意の名前と columns・rows を指定します。すべての組合せを設計とします。")
            .defaultRule("the structure alone", "この構造のみ");

    /** One design, short of its size. The weights of all sum to 1. */
    record Member(List<String> labels, Map<String, Double> inputs, double weight) {
        String name() {
            return String.join(", ", labels);
        }

        Text about(Text message) {
            return labels.isEmpty() ? message : Text.of("For {0}: {1}", "{0}: {1}", name(), message);
        }

        private Member and(Member other) {
            Map<String, Double> both = new LinkedHashMap<>(inputs);
            other.inputs.forEach((path, value) -> {
                if (both.put(path, value) != null) {
                    throw new InputException(
                            Text.of("the portfolio sets {0} twice.", "portfolio で {0} が重複しています。", path));
                }
            });
            return new Member(
                    Stream.concat(labels.stream(), other.labels.stream()).toList(), both, weight * other.weight);
        }
    }

    private Portfolio() {}

    static List<Member> read(Values options, String size) {
        List<Member> members = List.of(new Member(List.of(), Map.of(), 1));
        for (Map.Entry<String, Values> axis :
                options.find(INPUT).orElse(Map.of()).entrySet()) {
            List<Member> entries = entries(axis.getKey(), axis.getValue());
            if ((long) members.size() * entries.size() > MOST_MEMBERS) {
                throw new InputException(Text.of(
                        "the portfolio is above the limit of {0} designs.",
                        "portfolio が上限の {0} 件を超えています。", MOST_MEMBERS));
            }
            members = members.stream()
                    .flatMap(member -> entries.stream().map(member::and))
                    .toList();
        }
        if (members.get(0).inputs().containsKey(size)
                && !options.get(CalibrateAnalysis.PRESENT_SIZES).isGiven()) {
            throw new InputException(Text.of(
                    "the portfolio sets {0}, which is to be sized. Leave it out, or say present_sizes: given.",
                    "portfolio が寸法を求める {0} を指定しています。削除するか、present_sizes: given としてください。", size));
        }
        return members;
    }

    private static List<Member> entries(String name, Values axis) {
        Map<String, Map<String, Double>> rows = new LinkedHashMap<>();
        if (axis.isGiven(COLUMNS) || axis.isGiven(ROWS)) {
            if (Grid.isGiven(axis) || axis.isGiven(COLUMNS) != axis.isGiven(ROWS)) {
                throw new InputException(Text.of(
                        "give {0} either values, or columns and rows.",
                        "{0} には値か、columns と rows のどちらかを指定してください。", name));
            }
            axis.get(ROWS).forEach((label, row) -> rows.put(label, row(label, axis.get(COLUMNS), row)));
        } else {
            List<Double> values = Grid.values(name, axis);
            // A grid of ninths would fill the page with digits that tell no member from another.
            int digits = values.stream()
                                    .map(value -> Numbers.brief(value, 6))
                                    .distinct()
                                    .count()
                            == values.size()
                    ? 6
                    : 12;
            for (double value : values) {
                if (rows.put(name + " = " + Numbers.brief(value, digits), Map.of(name, value)) != null) {
                    throw new InputException(Text.of(
                            "{0} lists {1} twice; use weights.", "{0} に {1} が 2 回あります。weights を使ってください。", name, value));
                }
            }
        }
        List<Double> weights = axis.find(WEIGHTS).orElse(Collections.nCopies(rows.size(), 1.0));
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        if (weights.size() != rows.size() || total == 0 || Double.isInfinite(total)) {
            throw new InputException(Text.of(
                    "{0} needs {1} weights, not all zero.", "{0} には {1} 個の重みが必要です（すべて 0 は不可）。", name, rows.size()));
        }
        List<Member> entries = new ArrayList<>();
        rows.forEach((label, inputs) ->
                entries.add(new Member(List.of(label), inputs, weights.get(entries.size()) / total)));
        return entries;
    }

    private static Map<String, Double> row(String label, List<String> columns, List<Double> values) {
        if (values.size() != columns.size() || Set.copyOf(columns).size() != columns.size()) {
            throw new InputException(Text.of(
                    "the row {0} has {1} values for {2} different columns.",
                    "行 {0} の値は {1} 個ですが、列は {2} 種類です。",
                    label,
                    values.size(),
                    Set.copyOf(columns).size()));
        }
        Map<String, Double> row = new LinkedHashMap<>();
        columns.forEach(path -> row.put(path, values.get(row.size())));
        return row;
    }
}
