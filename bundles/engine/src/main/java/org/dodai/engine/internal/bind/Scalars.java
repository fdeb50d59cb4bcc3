package org.dodai.engine.internal.bind;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Numbers;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Kind;
import org.dodai.api.input.Range;
import org.dodai.engine.internal.yaml.Node;
import org.dodai.engine.internal.yaml.Typed;

/** Reads single values. Each method throws an {@link InputException} that says what was found and what would do. */
public final class Scalars {
    private static final Pattern COMMA = Pattern.compile("[-+]?[0-9]+(, ?[0-9]+)+(\\.[0-9]*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?[0-9.]++ ?[\\p{L}°%].*");

    private Scalars() {}

    public static double number(Node node, Unit unit, Range range) {
        OptionalDouble number =
                node instanceof Node.Scalar scalar ? Typed.number(scalar.text()) : OptionalDouble.empty();
        if (number.isEmpty()) {
            Text wanted = range.equals(Range.ANY)
                    ? Text.of("a number", "数値")
                    : Text.of("a number ({0})", "数値（{0}）", range.describe(unit));
            throw new InputException(mismatch(node, wanted).then(hint(node)));
        }
        return inRange(number.getAsDouble(), unit, range);
    }

    static double inRange(double value, Unit unit, Range range) {
        if (!range.contains(value)) {
            throw new InputException(Text.of(
                    "{0} is out of range; it must be {1}.",
                    "{0} は範囲外です。{1}の値を入力してください。", unit.after(Numbers.brief(value, 12)), range.describe(unit)));
        }
        return value;
    }

    static long whole(Node node, Kind.Whole kind) {
        if (node instanceof Node.Scalar scalar && Typed.number(scalar.text()).isPresent()) {
            try {
                // Not through a double, which would change the last digits of a long seed.
                BigDecimal exact = new BigDecimal(Typed.narrow(scalar.text()));
                long value = exact.longValueExact();
                if (value >= kind.min() && value <= kind.max()) {
                    return value;
                }
            } catch (ArithmeticException | NumberFormatException e) {
                throw new InputException(mismatch(node, describe(kind)));
            }
        }
        throw new InputException(mismatch(node, describe(kind)).then(hint(node)));
    }

    public static Text describe(Kind.Whole kind) {
        return kind.max() == Long.MAX_VALUE
                ? Text.of("a whole number, at least {0}", "{0} 以上の整数", kind.min())
                : Text.of("a whole number from {0} to {1}", "{0}～{1} の整数", kind.min(), kind.max());
    }

    static boolean flag(Node node) {
        String word = node instanceof Node.Scalar scalar ? Typed.narrow(scalar.text()) : "";
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw new InputException(mismatch(node, Text.of("true or false", "true か false")));
        }
        return word.equalsIgnoreCase("true");
    }

    public static String text(Node node) {
        if (node instanceof Node.Scalar scalar && !scalar.isNull()) {
            return scalar.text();
        }
        throw new InputException(mismatch(node, Text.of("text", "文字列")));
    }

    public static String word(Node node) {
        return Typed.narrow(text(node));
    }

    static Choice choice(Node node, List<Choice> choices) {
        String word = word(node);
        return choices.stream()
                .filter(choice -> choice.word().equals(word))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Text.of("{0} is not a choice here.", "{0}は選択肢にありません。", node.found())
                                .then(Spelling.advice(
                                        word, choices.stream().map(Choice::word).toList()))));
    }

    public static Text mismatch(Node found, Text wanted) {
        return Text.of("found {0}, but it needs {1}.", "{0}がありますが、{1}が必要です。", found.found(), wanted);
    }

    private static Text hint(Node node) {
        String typed = node instanceof Node.Scalar scalar ? Typed.narrow(scalar.text()) : "";
        if (typed.length() < 40 && COMMA.matcher(typed).matches()) {
            return Text.of(
                    "Write decimals with a point, and no comma between thousands.", "小数点はピリオドとし、桁区切りのカンマは付けないでください。");
        }
        if (typed.matches("1 ?: ?[0-9.]+")) {
            return Text.of("For a batter of 1 : n, write n alone.", "勾配 1 : n は n だけを書いてください。");
        }
        if (typed.matches("[0-9.]+ ?/ ?[0-9.]+")) {
            return Text.of("Write a fraction as a decimal: 0.333333 for 1/3.", "分数は小数で書いてください（1/3 なら 0.333333）。");
        }
        if (typed.length() < 40 && WITH_UNIT.matcher(typed).matches()) {
            return typed.endsWith("%")
                    ? Text.of("Write a share as a decimal: 0.1 for 10%.", "割合は小数で書いてください（10% なら 0.1）。")
                    : Text.of("Write the number without a unit.", "単位は付けずに数値だけを書いてください。");
        }
        return Text.EMPTY;
    }
}
