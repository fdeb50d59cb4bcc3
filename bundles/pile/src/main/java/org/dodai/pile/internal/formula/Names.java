package org.dodai.pile.internal.formula;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Range;

/** The names that a formula's expressions may use. */
final class Names {
    /** What the pile and the ground supply. */
    private static final List<String> SUPPLIED =
            List.of("N", "N60", "N_0", "cu", "qu", "sigma_v", "sigma_v0", "z", "D", "L", "Lb");

    private final Map<String, Expr> constants = new LinkedHashMap<>();
    private final Map<String, Expr> all = new LinkedHashMap<>();

    private final Set<Expr> used = new HashSet<>();

    Names() {
        SUPPLIED.forEach(name -> all.put(name, Variable.of(name, 1)));
    }

    void addParameter(Sheet sheet, String name, double value) {
        Expr constant = Expr.constant(value);
        add(sheet, "parameters." + name, name, constant);
        constants.put(name, constant);
    }

    boolean isUsed(String name) {
        return used.contains(all.get(name));
    }

    void addTerm(Sheet sheet, String name) {
        add(sheet, "terms." + name, name, Variable.of(name, 1));
    }

    Expression parse(Sheet sheet, String key, String text) {
        return parse(sheet, key, text, all);
    }

    /** Works out a factor, which may be written as its source has it: 1 / (0.9 * 0.8). */
    double constant(Sheet sheet, String key, String text, Range allowed) {
        double value = parse(sheet, key, text, constants).template().nominal();
        if (!allowed.contains(value)) {
            throw sheet.fault(
                    key,
                    Text.of(
                            "the factor is {0}; it must be {1}.",
                            "係数が {0} です。{1} にしてください。", value, allowed.describe(Unit.ONE)));
        }
        return value;
    }

    private void add(Sheet sheet, String key, String name, Expr value) {
        if (all.putIfAbsent(name, value) != null) {
            throw sheet.fault(
                    key, Text.of("the name {0} is taken; choose another.", "名前 {0} は使用済みです。別の名前にしてください。", name));
        }
    }

    private Expression parse(Sheet sheet, String key, String text, Map<String, Expr> known) {
        try {
            Expression parsed = Expression.parse(text, known);
            used.addAll(Graph.nodes(List.of(parsed.template())));
            return parsed;
        } catch (InputException e) {
            Text message = e.errors().get(0).message();
            throw sheet.fault(
                    key,
                    Text.of("in \"{0}\", {1}", "「{0}」: {1}", text, message)
                            .then(Text.of(
                                    "(A coefficient gets its value under parameters.)", "（係数の値は parameters に指定します。）")));
        }
    }
}
