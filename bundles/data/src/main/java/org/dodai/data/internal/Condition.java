package org.dodai.data.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** What a filter asks of one column. */
public final class Condition {
    private static final Input<String> IS =
            Input.text("is").label("Equal to", "一致する値").optional();
    private static final Input<List<String>> ANY_OF =
            Input.list("any_of", Input.text("value")).label("Any of", "いずれかに一致").optional();
    private static final Input<List<String>> NONE_OF = Input.list("none_of", Input.text("value"))
            .label("None of", "いずれにも不一致")
            .optional();
    private static final Input<Double> MIN =
            Input.number("min", Unit.ONE, Range.ANY).label("At least", "下限（以上）").optional();
    private static final Input<Double> MAX =
            Input.number("max", Unit.ONE, Range.ANY).label("At most", "上限（以下）").optional();

    public static final Input<Values> INPUT = Input.groupOrFirst("condition", IS, ANY_OF, NONE_OF, MIN, MAX);

    private final GridColumn column;
    private final Values keys;

    Condition(GridColumn column, Values keys) {
        if (Stream.of(IS, ANY_OF, NONE_OF, MIN, MAX).noneMatch(keys::isGiven)) {
            throw new InputException(Text.of(
                    "the condition on {0} is empty; give a value, a list, none_of, min or max.",
                    "{0} の条件が空です。値、リスト、none_of、min、max のいずれかを指定してください。", column.heading()));
        }
        this.column = column;
        this.keys = keys;
    }

    /** Clears the rows whose value is not wanted, and tells of a value that the file does not have at all. */
    void keepByValue(BitSet kept, Consumer<Text> unknown) {
        keys.find(IS).ifPresent(value -> kept.and(equalTo(List.of(value), unknown)));
        keys.find(ANY_OF).ifPresent(values -> kept.and(equalTo(values, unknown)));
        keys.find(NONE_OF).ifPresent(values -> kept.andNot(equalTo(values, unknown)));
    }

    /** Clears the rows outside the limits, and those that are blank. */
    void keepByLimits(BitSet kept) {
        if (keys.isGiven(MIN) || keys.isGiven(MAX)) {
            double min = keys.find(MIN).orElse(Double.NEGATIVE_INFINITY);
            double max = keys.find(MAX).orElse(Double.POSITIVE_INFINITY);
            int[] rows = kept.stream().toArray();
            double[] numbers = column.only(kept).numbersOrBlanks();
            for (int i = 0; i < rows.length; i++) {
                kept.set(rows[i], numbers[i] >= min && numbers[i] <= max);
            }
        }
    }

    private BitSet equalTo(List<String> values, Consumer<Text> unknown) {
        Set<String> wanted = values.stream().map(Condition::key).collect(Collectors.toSet());
        Set<String> found = new HashSet<>();
        BitSet equal = new BitSet();
        int blanks = 0;
        for (int row = 0; row < column.size(); row++) {
            String key = key(column.text(row));
            if (wanted.contains(key)) {
                found.add(key);
                equal.set(row);
            } else if (key.isEmpty()) {
                blanks++;
            }
        }
        // Merged cells, and a name written only on the first row of its block, leave the other rows blank.
        if (blanks > 0) {
            column.warn(Text.of(
                    "The column {0} is blank in {1} of its rows. A blank matches no value, and does not repeat the cell above.",
                    "列 {0} は {1} 行が空欄です。空欄はどの値とも一致せず、上のセルの値も引き継ぎません。", column.heading(), blanks));
        }
        values.stream()
                .filter(value -> !found.contains(key(value)))
                .limit(5)
                .forEach(value -> tellIfAbsent(value, unknown));
        return equal;
    }

    private void tellIfAbsent(String value, Consumer<Text> unknown) {
        GridColumn whole = column.whole();
        String key = key(value);
        if (IntStream.range(0, whole.size())
                .noneMatch(row -> key(whole.text(row)).equals(key))) {
            List<String> present = IntStream.range(0, whole.size())
                    .mapToObj(whole::text)
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .limit(1000)
                    .map(Names::quoted)
                    .toList();
            unknown.accept(
                    Text.of("No cell of the column {0} is \"{1}\".", "列 {0} に「{1}」のセルはありません。", column.heading(), value)
                            .then(Spelling.advice(value, present)));
        }
    }

    /** 0.5, 0.50 and 0,5 are one value. */
    private static String key(String cell) {
        double number = Numerals.read(cell, cell.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA);
        // A long serial number would lose its last digits.
        return Math.abs(number) < 1e15 ? Double.toString(number + 0.0) : Names.fold(cell);
    }
}
