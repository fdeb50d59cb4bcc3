package org.dodai.calibration.internal.sizing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.study.Study;

/** The checks that a design has to meet. With no names it is all of them, whose number may change with the size. */
public record Checks(List<String> names) {
    public static final Input<List<String>> INPUT = Input.list("checks", Input.text("check"))
            .label("Checks to design for", "設計の対象とする照査項目")
            .defaultRule("all", "すべて");

    /** A design exactly on its limit must not fail by the rounding of its last bit. */
    private static final double SLACK = 1e-13;

    public static Checks read(Study study, Values options) {
        Checks checks = new Checks(options.find(INPUT).orElse(List.of()));
        checks.in(study.model());
        return checks;
    }

    public Map<String, Check> in(Model model) {
        Map<String, Check> all = model.checks();
        if (all.isEmpty()) {
            throw new InputException(Text.of("the structure has no checks.", "構造に照査項目がありません。"));
        }
        Map<String, Check> chosen = new LinkedHashMap<>();
        for (String name : names) {
            Check check = all.get(name);
            if (check == null) {
                throw new InputException(Text.of("there is no check {0} here.", "照査項目 {0} はありません。", name)
                        .then(Spelling.advice(name, all.keySet())));
            }
            chosen.put(name, check);
        }
        return names.isEmpty() ? all : chosen;
    }

    /** Returns the room that a check has at its nominal values. */
    public static double room(Check check) {
        return roomBySides(check)
                .applyAsDouble(check.capacity().nominal(), check.demand().nominal());
    }

    /** Of a capacity and a demand, gives ln(factor / required), or the margin of a check without a factor: zero on the limit, and never NaN. */
    public static DoubleBinaryOperator roomBySides(Check check) {
        boolean hasFactor = check.hasFactor();
        double required = check.required();
        return (capacity, demand) -> {
            if (!Double.isFinite(capacity - demand) || (hasFactor && capacity <= 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (!hasFactor) {
                return Math.nextDown(capacity);
            }
            return demand <= 0 ? Double.POSITIVE_INFINITY : Math.log(capacity / demand / required) + SLACK;
        };
    }
}
