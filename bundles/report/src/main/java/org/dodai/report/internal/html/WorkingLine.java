package org.dodai.report.internal.html;

import static org.dodai.report.internal.html.Markup.span;
import static org.dodai.report.internal.html.Markup.tag;
import static org.dodai.report.internal.html.Markup.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;

/** One quantity on the sheet: symbol = formula = the formula with its numbers = value. */
record WorkingLine(Quantity quantity, Language language) {
    /** Nobody follows a longer formula by eye, and its case has the text. */
    private static final int MOST_NODES = 1500;

    Markup markup() {
        Markup number = Typesetter.number(Typesetter.shown(quantity));
        List<Markup> steps = new ArrayList<>();
        List<Markup> conditions = new ArrayList<>();
        if (size(quantity.formula()) <= MOST_NODES) {
            Typesetter symbols = new Typesetter(false, language);
            Typesetter numbers = new Typesetter(true, language);
            steps.addAll(Stream.of(symbols.formula(quantity.formula()), numbers.formula(quantity.formula()))
                    .distinct()
                    .filter(step -> !step.equals(number)
                            && !step.equals(
                                    Markup.join(number, text(quantity.unit().symbol()))))
                    .toList());
            for (int i = 0; i < symbols.conditions().size(); i++) {
                conditions.add(tag("div")
                        .style("math condition")
                        .around(
                                span("since", text(Text.of("since", "条件").in(language))),
                                symbols.conditions().get(i),
                                span("since", text(":")),
                                numbers.conditions().get(i)));
            }
        }
        steps.add(span(
                "value",
                Double.isNaN(quantity.nominal())
                        ? text(Text.of("undefined", "定義できません").in(language))
                        : Markup.join(number, text(quantity.unit().after("")))));
        Markup chain = Markup.join(steps.stream()
                .map(step -> span("step", span("op", text("=")), span("", step)))
                .toList());
        return tag("div")
                .style("working")
                .around(
                        tag("div")
                                .style("what")
                                .around(
                                        span("label", text(quantity.label().in(language))),
                                        span("clause", text(quantity.clause().in(language)))),
                        tag("div")
                                .style("how")
                                .around(
                                        tag("div")
                                                .style("math equation")
                                                .around(
                                                        span("side", Typesetter.symbol(quantity.symbol())),
                                                        span("chain", chain)),
                                        Markup.join(conditions)));
    }

    /** Counts nodes as they would be printed, up to the limit. */
    private static int size(Expr formula) {
        Deque<Expr> waiting = new ArrayDeque<>(List.of(formula));
        int count = 0;
        while (!waiting.isEmpty() && ++count <= MOST_NODES) {
            Expr node = waiting.pop();
            if (!(node instanceof Quantity)) {
                waiting.addAll(node.operands());
            }
        }
        return count;
    }
}
