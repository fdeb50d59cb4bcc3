package org.dodai.reliability.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.study.Study;

/** The limit states that a case asks about, and the systems made of them. */
final class Events {
    /** The name of the series system of all the limit states. No case can give it to a system of its own. */
    static final String OVERALL = "(system)";

    static final Input<List<String>> CHECKS = Input.list("checks", Input.text("check"))
            .label("Checks to analyse", "解析する照査項目")
            .defaultRule("all", "すべて");

    private static final Input<List<String>> SERIES = Input.list("series", Input.text("member"))
            .label("Fails when any of these does", "直列系（いずれかで破壊）")
            .optional();
    private static final Input<List<String>> PARALLEL = Input.list("parallel", Input.text("member"))
            .label("Fails when all of these do", "並列系（すべてで破壊）")
            .optional();

    static final Input<Map<String, Values>> SYSTEMS = Input.named("systems", Input.group("system", SERIES, PARALLEL))
            .label("Groups of checks, or of earlier groups", "照査項目や先に定義したシステムの組")
            .optional();

    private final Map<String, LimitState> byName = new LinkedHashMap<>();
    private final List<LimitState> limitStates;
    private final List<LimitState> systems = new ArrayList<>();

    Events(Study study, Values options) {
        Map<String, Check> checks = study.model().checks();
        List<String> chosen =
                known(options.find(CHECKS).orElse(List.copyOf(checks.keySet())), checks.keySet(), options, CHECKS);
        List<Expr> margins = Graph.replace(
                chosen.stream().map(checks::get).map(Check::margin).toList(), constants(study.randomVariables()));
        IntStream.range(0, chosen.size())
                .forEach(i -> byName.put(chosen.get(i), LimitState.of(chosen.get(i), margins.get(i))));
        limitStates = List.copyOf(byName.values());
        options.find(SYSTEMS).orElse(Map.of()).forEach((name, group) -> system(name, group, options));
        if (limitStates.size() > 1) {
            systems.add(LimitState.series(OVERALL, limitStates));
        }
        if (byName.containsKey(OVERALL) || checks.isEmpty()) {
            throw new InputException(
                    checks.isEmpty()
                            ? Text.of("the structure has no checks.", "構造に照査項目がありません。")
                            : Text.of("the name {0} is reserved.", "名前 {0} は予約されています。", OVERALL));
        }
    }

    List<LimitState> limitStates() {
        return limitStates;
    }

    /** Returns the case's systems, and last the overall one if there is more than one limit state. */
    List<LimitState> systems() {
        return systems;
    }

    private void system(String name, Values group, Values options) {
        boolean parallel = group.isGiven(PARALLEL);
        if (parallel == group.isGiven(SERIES) || byName.containsKey(name)) {
            options.reject(
                    SYSTEMS,
                    byName.containsKey(name)
                            ? Text.of("{0} names a check too; rename the system.", "{0} は照査項目と同じ名前です。", name)
                            : Text.of(
                                    "give {0} either series or parallel.",
                                    "{0} には series か parallel のどちらかを指定してください。", name));
            return;
        }
        Input<List<String>> key = parallel ? PARALLEL : SERIES;
        List<LimitState> members = known(group.get(key), byName.keySet(), group, key).stream()
                .map(byName::get)
                .toList();
        if (!members.isEmpty()) {
            LimitState system = parallel ? LimitState.parallel(name, members) : LimitState.series(name, members);
            byName.put(name, system);
            systems.add(system);
        }
    }

    private static List<String> known(List<String> names, Set<String> allowed, Values owner, Input<?> key) {
        names.stream()
                .filter(name -> !allowed.contains(name))
                .forEach(name -> owner.reject(
                        key,
                        Text.of("there is no check {0} here.", "照査項目 {0} はありません。", name)
                                .then(Spelling.advice(name, allowed))));
        return names.stream().filter(allowed::contains).distinct().toList();
    }

    /** A variable with no scatter is a fixed input at its mean, which need not be its nominal value. */
    static Map<Variable, Variable> constants(List<RandomVariable> variables) {
        Map<Variable, Variable> constants = new HashMap<>();
        for (RandomVariable each : variables) {
            Variable old = each.variable();
            if (each.distribution().sd() == 0) {
                constants.put(
                        old,
                        Variable.of(
                                old.name(),
                                old.symbol(),
                                old.unit(),
                                old.label(),
                                each.distribution().mean()));
            }
        }
        return constants;
    }
}
