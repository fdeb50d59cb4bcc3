package org.dodai.report.internal.html;

import static org.dodai.report.internal.html.Markup.join;
import static org.dodai.report.internal.html.Markup.span;
import static org.dodai.report.internal.html.Markup.tag;
import static org.dodai.report.internal.html.Markup.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.api.Language;
import org.dodai.api.Numbers;
import org.dodai.api.Unit;
import org.dodai.api.graph.Constant;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.KernelOutput;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;

/**
 * Sets a formula with symbols, or with their numbers. It uses plain HTML and CSS, because MathML needs a maths font that
 * many machines lack. Of a conditional it sets the branch that applies, and notes the condition.
 */
final class Typesetter {
    private static final int MOST_ARGUMENTS = 10;
    private static final Pattern COORDINATE = Pattern.compile("\\.([0-9]{1,6})\\.([01])$");

    /** How tightly a piece holds together, and so whether it needs brackets. */
    private enum Binding {
        COMPARISON,
        SUM,
        PRODUCT,
        FRACTION,
        POWER,
        ATOM
    }

    private record Piece(Markup markup, Binding binding) {
        Markup atLeast(Binding needed) {
            return binding.compareTo(needed) >= 0 ? markup : bracketed(markup);
        }
    }

    /** A comparison's sign, and the sign of its opposite. */
    private record Relation(String holds, String fails) {}

    private static final Map<Operator, Relation> RELATIONS = Map.of(
            Operator.LESS, new Relation("<", "≥"),
            Operator.AT_MOST, new Relation("≤", ">"),
            Operator.GREATER, new Relation(">", "≤"),
            Operator.AT_LEAST, new Relation("≥", "<"),
            Operator.EQUAL, new Relation("=", "≠"),
            Operator.UNEQUAL, new Relation("≠", "="));

    private final boolean withNumbers;
    private final Language language;
    private final List<Markup> conditions = new ArrayList<>();

    Typesetter(boolean withNumbers, Language language) {
        this.withNumbers = withNumbers;
        this.language = language;
    }

    static Markup symbol(String symbol) {
        String[] parts = symbol.split("_", 2);
        Markup base = tag("i").text(parts[0]);
        return parts.length == 1 ? base : join(base, tag("sub").text(parts[1]));
    }

    /** Sets 2.7e-3 as 2.7×10⁻³, with true minus signs. */
    static Markup number(String digits) {
        String[] parts = digits.replace('-', '−').split("e", 2);
        return parts.length == 1
                ? text(parts[0])
                : join(text(parts[0] + "×10"), tag("sup").text(parts[1]));
    }

    /** Inputs appear as typed, and results to five digits, so that a checker's own arithmetic agrees to four. */
    static String shown(Expr node) {
        boolean roundOff =
                Math.abs(node.nominal()) < 1e-12 && !node.unit().symbol().isEmpty();
        if (node instanceof Quantity) {
            return Numbers.brief(roundOff ? 0 : node.nominal(), 5);
        }
        return Numbers.brief(node.nominal(), 8);
    }

    Markup formula(Expr formula) {
        return piece(formula).markup();
    }

    /** Returns the conditions, as they hold, under which the formulas set so far apply. */
    List<Markup> conditions() {
        return conditions;
    }

    private Piece piece(Expr node) {
        if (node instanceof Operation operation) {
            return operation(operation);
        }
        if (node instanceof KernelOutput output) {
            String name = output.call().kernel().name().in(language);
            // Dozens of bare numbers tell a checker nothing; the kernel's own working has them in their places.
            return output.operands().size() > MOST_ARGUMENTS
                    ? new Piece(text(name + "(…)"), Binding.ATOM)
                    : call(name, output.operands());
        }
        if (!withNumbers && node instanceof Variable variable) {
            return new Piece(symbol(ownSymbol(variable)), Binding.ATOM);
        }
        if (!withNumbers && node instanceof Quantity quantity) {
            return new Piece(symbol(quantity.symbol()), Binding.ATOM);
        }
        if (node instanceof Constant && node.nominal() == Math.PI) {
            return new Piece(symbol("π"), Binding.ATOM);
        }
        String digits = shown(node);
        Markup markup = join(number(digits), text(node.unit().measuresSameAs(Unit.DEGREE) ? "°" : ""));
        return new Piece(
                markup, digits.startsWith("-") ? Binding.SUM : digits.contains("e") ? Binding.PRODUCT : Binding.ATOM);
    }

    /** The coordinates of a list of points are declared with one symbol, so each takes its place in the list as well. */
    private static String ownSymbol(Variable variable) {
        Matcher place = COORDINATE.matcher(variable.name());
        return place.find() && !variable.symbol().contains("_")
                ? variable.symbol() + "_" + (Integer.parseInt(place.group(1)) + 1)
                        + (place.group(2).equals("0") ? "x" : "y")
                : variable.symbol();
    }

    private Piece operation(Operation node) {
        List<Expr> x = node.operands();
        return switch (node.operator()) {
            case ADD -> sum(x.get(0), "+", x.get(1));
            case SUBTRACT -> sum(x.get(0), "−", x.get(1));
            case MULTIPLY ->
                infix(
                        piece(x.get(0)).atLeast(Binding.PRODUCT),
                        withNumbers ? "×" : "·",
                        piece(x.get(1)).atLeast(Binding.PRODUCT),
                        Binding.PRODUCT);
            case DIVIDE ->
                new Piece(
                        span("fraction", span("over", formula(x.get(0))), span("under", formula(x.get(1)))),
                        Binding.FRACTION);
            case POWER -> power(x.get(0), x.get(1));
            case NEGATE -> new Piece(join(text("−"), piece(x.get(0)).atLeast(Binding.PRODUCT)), Binding.SUM);
            case SQRT -> new Piece(span("root", span("radicand", formula(x.get(0)))), Binding.POWER);
            case ABS -> new Piece(span("bars", formula(x.get(0))), Binding.ATOM);
            case IF -> conditional(node);
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> relation(node, true);
            case RADIANS, DEGREES, SAME -> piece(x.get(0));
            case MIN, MAX -> call(node.operator().symbol(), contenders(node));
            default -> call(node.operator().symbol(), x);
        };
    }

    /** A long sum breaks before a sign, and not within a term. */
    private Piece sum(Expr left, String sign, Expr right) {
        Markup earlier = piece(left).atLeast(Binding.SUM);
        Markup term = span("group", span("op", text(sign)), piece(right).atLeast(Binding.PRODUCT));
        return new Piece(join(earlier, term), Binding.SUM);
    }

    /** The least of many is built from pairs, and is set as one list. */
    private static List<Expr> contenders(Operation node) {
        return node.operands().stream()
                .flatMap(operand -> operand instanceof Operation inner && inner.operator() == node.operator()
                        ? contenders(inner).stream()
                        : Stream.of(operand))
                .toList();
    }

    private Piece power(Expr base, Expr exponent) {
        boolean square = exponent instanceof Constant && exponent.nominal() == 2;
        if (square
                && base instanceof Operation inner
                && EnumSet.range(Operator.SIN, Operator.TAN).contains(inner.operator())) {
            return call(inner.operator().symbol() + "²", inner.operands());
        }
        return new Piece(
                span("power", span("", piece(base).atLeast(Binding.ATOM)), span("exponent", formula(exponent))),
                Binding.POWER);
    }

    private Piece conditional(Operation node) {
        Expr condition = node.operands().get(0);
        if (Double.isNaN(condition.nominal())) {
            return call("if", node.operands());
        }
        boolean holds = condition.nominal() != 0;
        Piece stated = condition instanceof Operation comparison && RELATIONS.containsKey(comparison.operator())
                ? relation(comparison, holds)
                : infix(piece(condition).atLeast(Binding.SUM), holds ? "≠" : "=", text("0"), Binding.COMPARISON);
        conditions.add(stated.markup());
        return piece(node.operands().get(holds ? 1 : 2));
    }

    private Piece relation(Operation node, boolean holds) {
        Relation relation = Objects.requireNonNull(RELATIONS.get(node.operator()));
        return infix(
                piece(node.operands().get(0)).atLeast(Binding.SUM),
                holds ? relation.holds() : relation.fails(),
                piece(node.operands().get(1)).atLeast(Binding.SUM),
                Binding.COMPARISON);
    }

    private Piece call(String function, List<Expr> arguments) {
        List<Markup> parts = new ArrayList<>();
        for (Expr argument : arguments) {
            parts.add(parts.isEmpty() ? formula(argument) : join(text(", "), formula(argument)));
        }
        Markup call = join(text(function), bracketed(join(parts)));
        // A line must not break between a name and its bracket.
        return new Piece(span("call", call), Binding.ATOM);
    }

    private static Piece infix(Markup left, String sign, Markup right, Binding binding) {
        return new Piece(join(left, span(sign.equals("·") ? "op tight" : "op", text(sign)), right), binding);
    }

    /** Type's own brackets do not grow, so a fraction gets drawn ones. A group breaks only if no line can hold it. */
    private static Markup bracketed(Markup inner) {
        return isTall(inner) ? span("brackets", inner) : span("group", text("("), inner, text(")"));
    }

    private static boolean isTall(Markup markup) {
        return markup.toString().contains("class=\"fraction\"");
    }
}
