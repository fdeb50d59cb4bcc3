package org.dodai.engine.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Range;
import org.dodai.api.probability.Correlation;
import org.dodai.api.probability.RandomVariable;
import org.dodai.engine.internal.bind.Faults;
import org.dodai.engine.internal.bind.Scalars;
import org.dodai.engine.internal.yaml.Node;

/** Reads the list of correlations. Whether they can hold together is for the reliability analysis to say. */
final class Correlations {
    private static final Range COEFFICIENT = Range.above(-1).below(1);

    private final Map<String, Variable> random = new LinkedHashMap<>();
    private final Set<Set<Variable>> pairs = new HashSet<>();

    private Correlations(List<RandomVariable> variables) {
        variables.forEach(each -> random.put(each.variable().name(), each.variable()));
    }

    /** Names are checked only if the structure was sound, since a refused variable is not in the list. */
    static List<Correlation> read(Node node, List<RandomVariable> variables, boolean checkNames, Faults faults) {
        if (node.isNull()) {
            return List.of();
        }
        if (!(node instanceof Node.Sequence list)) {
            faults.error(
                    node.at(CaseFile.CORRELATIONS),
                    Scalars.mismatch(
                            node, Text.of("a list of [variable, variable, coefficient]", "[変数, 変数, 相関係数] のリスト")));
            return List.of();
        }
        Correlations reader = new Correlations(variables);
        List<Correlation> correlations = new ArrayList<>();
        for (int i = 0; i < list.items().size(); i++) {
            Node item = list.items().get(i);
            Location location = item.at(CaseFile.CORRELATIONS + "." + i);
            faults.attempt(location, () -> reader.one(item, location, checkNames))
                    .flatMap(Function.identity())
                    .ifPresent(correlations::add);
        }
        return List.copyOf(correlations);
    }

    private Optional<Correlation> one(Node item, Location location, boolean checkNames) {
        if (!(item instanceof Node.Sequence triple) || triple.items().size() != 3) {
            throw new InputException(Text.of(
                    "a correlation is [variable, variable, coefficient], with a point in the coefficient.",
                    "相関は [変数, 変数, 相関係数] の形で書いてください（小数点はピリオド）。"));
        }
        double pearson = Scalars.number(triple.items().get(2), Unit.ONE, COEFFICIENT);
        if (!checkNames) {
            return Optional.empty();
        }
        Variable first = variable(triple.items().get(0));
        Variable second = variable(triple.items().get(1));
        if (first.equals(second)) {
            throw new InputException(Text.of(
                    "{0} is named twice; a correlation needs two variables.",
                    "{0} が 2 回書かれています。異なる 2 変数を指定してください。", first));
        }
        if (!pairs.add(Set.of(first, second))) {
            throw new InputException(
                    Text.of("the correlation of {0} and {1} is given twice.", "{0} と {1} の相関が重複しています。", first, second));
        }
        return Optional.of(new Correlation(first, second, pearson, location));
    }

    private Variable variable(Node node) {
        String name = Scalars.word(node);
        Variable variable = random.get(name);
        if (variable == null) {
            throw new InputException(
                    Text.of("{0} is not a random variable of this case.", "{0} はこのケースの確率変数ではありません。", name)
                            .then(Spelling.advice(name, random.keySet())));
        }
        return variable;
    }
}
