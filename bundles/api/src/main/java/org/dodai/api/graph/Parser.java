package org.dodai.api.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dodai.api.InputError;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Spelling;
import org.dodai.api.Text;

/** Reads a typed formula by recursive descent. It can build arithmetic and nothing else. */
final class Parser {
    static final int MAX_DEPTH = 100;
    static final int MAX_LENGTH = 50_000;

    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    private static final List<Operator> COMPARISONS = List.of(
            Operator.AT_MOST, Operator.AT_LEAST, Operator.EQUAL, Operator.UNEQUAL, Operator.LESS, Operator.GREATER);
    private static final Set<Operator> FUNCTIONS = EnumSet.range(Operator.IF, Operator.TANH);

    private final String text;
    private final Map<String, ? extends Expr> names;
    private final Set<String> unknownNames = new LinkedHashSet<>();
    private int position;
    private int depth;

    Parser(String text, Map<String, ? extends Expr> names) {
        this.text = text;
        this.names = names;
    }

    Expr parse() {
        if (text.length() > MAX_LENGTH) {
            throw new InputException(Text.of(
                    "the formula is longer than the limit of {0} characters", "式が上限の {0} 文字を超えています", MAX_LENGTH));
        }
        Expr formula = comparison();
        if (!atEnd()) {
            throw expected(Text.of("an operator such as * or +", "* や + などの演算子"));
        }
        if (!unknownNames.isEmpty()) {
            throw new InputException(
                    unknownNames.stream().map(this::unknownName).toList());
        }
        return formula;
    }

    private Expr comparison() {
        Expr left = sum();
        for (Operator operator : COMPARISONS) {
            if (take(operator.symbol())) {
                return Operation.of(operator, left, sum());
            }
        }
        return left;
    }

    private Expr sum() {
        Expr total = product();
        while (true) {
            if (take("+")) {
                total = total.plus(product());
            } else if (take("-")) {
                total = total.minus(product());
            } else {
                return total;
            }
        }
    }

    private Expr product() {
        Expr total = signed();
        while (true) {
            if (take("*")) {
                total = total.times(signed());
            } else if (take("/")) {
                total = total.over(signed());
            } else {
                return total;
            }
        }
    }

    /** Every kind of nesting passes through here, so this is where depth is counted. */
    private Expr signed() {
        if (++depth > MAX_DEPTH) {
            throw new InputException(Text.of(
                    "the formula is nested deeper than the limit of {0} levels", "式の入れ子が上限の {0} 段を超えています", MAX_DEPTH));
        }
        Expr result;
        if (take("-")) {
            Expr operand = signed();
            result =
                    operand instanceof Constant ? Expr.constant(-operand.nominal(), operand.unit()) : operand.negated();
        } else if (take("+")) {
            result = signed();
        } else {
            Expr base = primary();
            result = take("^") ? Operation.of(Operator.POWER, base, signed()) : base;
        }
        depth--;
        return result;
    }

    private Expr primary() {
        if (take("(")) {
            Expr inner = comparison();
            close();
            return inner;
        }
        Optional<String> number = take(NUMBER);
        if (number.isPresent()) {
            double value = Double.parseDouble(number.get());
            if (Double.isInfinite(value)) {
                throw new InputException(Text.of("the number {0} is too large", "数値 {0} は大きすぎます", number.get()));
            }
            return Expr.constant(value);
        }
        String name = take(NAME).orElseThrow(() -> expected(Text.of("a number, a name or (", "数値・変数名・( のいずれか")));
        return take("(") ? function(name) : named(name);
    }

    private Expr named(String name) {
        Expr known = names.get(name);
        if (known != null) {
            return known;
        }
        if (!name.equals("pi")) {
            unknownNames.add(name);
        }
        return Expr.constant(Math.PI);
    }

    private Expr function(String name) {
        Operator operator = FUNCTIONS.stream()
                .filter(function -> function.symbol().equals(name))
                .findFirst()
                .orElseThrow(() -> unknownFunction(name));
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(comparison());
        } while (take(","));
        close();
        if (operator == Operator.MIN || operator == Operator.MAX) {
            return extreme(operator, arguments);
        }
        if (arguments.size() != operator.arity()) {
            throw new InputException(Text.of(
                    "{0} takes {1} argument(s), but has {2}",
                    "{0} の引数は {1} 個ですが、{2} 個あります", name, operator.arity(), arguments.size()));
        }
        return Operation.of(operator, arguments.toArray(Expr[]::new));
    }

    /** Pairs the arguments off, so that a long list makes a shallow graph. */
    private static Expr extreme(Operator operator, List<Expr> arguments) {
        int half = (arguments.size() + 1) / 2;
        if (arguments.size() == 1) {
            return arguments.get(0);
        }
        return Operation.of(
                operator,
                extreme(operator, arguments.subList(0, half)),
                extreme(operator, arguments.subList(half, arguments.size())));
    }

    private void close() {
        if (!take(")")) {
            throw expected(Text.of("an operator or )", "演算子または )"));
        }
    }

    private boolean atEnd() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position == text.length();
    }

    private boolean take(String symbol) {
        boolean found = !atEnd() && text.startsWith(symbol, position);
        if (found) {
            position += symbol.length();
        }
        return found;
    }

    private Optional<String> take(Pattern pattern) {
        if (atEnd()) {
            return Optional.empty();
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private InputException expected(Text wanted) {
        if (atEnd()) {
            return new InputException(Text.of(
                    "the formula ends where it needs {0} (inside { }, put a formula that has commas in quotes)",
                    "式が途中で終わっています。{0} が必要です（{ } の中では、カンマを含む式を引用符で囲んでください）", wanted));
        }
        String found = text.substring(position, Math.min(text.length(), position + 12));
        return new InputException(Text.of(
                "found \"{0}\" at character {1} of the formula, where it needs {2}",
                "式の {1} 文字目に「{0}」がありますが、ここには {2} が必要です", found, position + 1, wanted));
    }

    private InputError unknownName(String name) {
        Text message = Text.of("the formula uses {0}, which is not a variable.", "式の {0} は変数にありません。", name);
        return new InputError(Location.UNKNOWN, message.then(Spelling.advice(name, names.keySet())));
    }

    private static InputException unknownFunction(String name) {
        if (name.equals("log")) {
            return new InputException(
                    Text.of("log is ambiguous; write ln or log10", "log は底があいまいです。ln か log10 を使ってください"));
        }
        List<String> known = FUNCTIONS.stream().map(Operator::symbol).toList();
        return new InputException(
                Text.of("there is no function {0}.", "関数 {0} はありません。", name).then(Spelling.advice(name, known)));
    }
}
