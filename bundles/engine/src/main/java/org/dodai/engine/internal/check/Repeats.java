package org.dodai.engine.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.model.Situation;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/**
 * Finds what a situation calculates alike for many layers. The sheet works such a formula for the layers that govern, and
 * wherever it takes a new form, and gives the values of all the layers in a table.
 */
final class Repeats {
    private static final int FEWEST = 4;
    private static final int COLUMNS = 10;
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d+)");

    private final Map<String, List<Quantity>> families = new LinkedHashMap<>();
    private final Map<Check, List<Check>> alike = new LinkedHashMap<>();
    private final Set<Check> tabulated = new HashSet<>();
    private final Set<Integer> governing = new HashSet<>();
    private final Set<String> formsShown = new HashSet<>();
    private final Set<String> shortened = new HashSet<>();

    Repeats(Situation situation) {
        situation.quantities().stream()
                .filter(quantity -> quantity.index().isPresent())
                .sorted(Comparator.comparingInt(quantity -> quantity.index().orElseThrow()))
                .forEach(quantity -> families.computeIfAbsent(quantity.name(), name -> new ArrayList<>())
                        .add(quantity));
        families.values().removeIf(family -> family.size() < FEWEST);
        if (!families.isEmpty()) {
            groupChecks(situation.checks());
        }
    }

    /** Whether a quantity gets a line of its own. Each is asked for once, in the order of the sheet. */
    boolean works(Quantity quantity) {
        if (!isMember(quantity)
                || formsShown.add(quantity.name() + "=" + form(quantity.formula()))
                || governing.contains(quantity.index().orElseThrow())) {
            return true;
        }
        shortened.add(quantity.name());
        return false;
    }

    /** Whether a check appears only in the table of another. */
    boolean isTabulated(Check check) {
        return tabulated.contains(check);
    }

    /** Returns the checks of which this one is the weakest, or none. */
    List<Check> ledBy(Check check) {
        return alike.getOrDefault(check, List.of());
    }

    /** Gives the shortened families that the sheet has now passed through to their ends. Each is given once. */
    List<List<Quantity>> takeFinished(Set<Quantity> passed) {
        List<List<Quantity>> finished = families.values().stream()
                .filter(family -> shortened.contains(family.get(0).name()) && passed.containsAll(family))
                .toList();
        finished.forEach(family -> shortened.remove(family.get(0).name()));
        return finished;
    }

    /** A row for each family, and a column for each number. */
    static List<Block> tables(List<List<Quantity>> families) {
        List<Integer> numbers = families.stream()
                .flatMap(List::stream)
                .map(Repeats::number)
                .distinct()
                .sorted()
                .toList();
        List<Block> tables = new ArrayList<>();
        for (int from = 0; from < numbers.size(); from += COLUMNS) {
            List<Integer> part = numbers.subList(from, Math.min(numbers.size(), from + COLUMNS));
            List<Text> columns = new ArrayList<>(List.of(Text.of("Symbol", "記号"), Text.of("Unit", "単位")));
            part.forEach(number -> columns.add(Text.plain("i = " + number)));
            tables.add(new Table(
                    Text.of("By the formulas above, for each i", "上の式による各 i の値"),
                    columns,
                    families.stream().map(family -> row(family, part)).toList()));
        }
        return tables;
    }

    private static List<Cell> row(List<Quantity> family, List<Integer> numbers) {
        Quantity first = family.get(0);
        List<Cell> row = new ArrayList<>(List.of(
                new Cell.Symbol(
                        NUMBERED.matcher(first.symbol()).matches()
                                ? first.symbol().replaceFirst("\\d+$", "i")
                                : first.symbol()),
                Cell.of(first.unit().symbol())));
        numbers.forEach(number -> row.add(family.stream()
                .filter(each -> number(each) == number)
                .findFirst()
                .<Cell>map(each -> new Cell.Figure(each.nominal(), Numbers.brief(each.nominal(), 5)))
                .orElse(Cell.EMPTY)));
        return row;
    }

    private static int number(Quantity quantity) {
        return quantity.index().orElseThrow() + 1;
    }

    private boolean isMember(Quantity quantity) {
        return quantity.index().isPresent() && families.containsKey(quantity.name());
    }

    private void groupChecks(List<Check> checks) {
        Map<String, List<Check>> groups = new LinkedHashMap<>();
        for (Check check : checks) {
            if (check.hasFactor() && layerOf(check).isPresent()) {
                String kind = check.name().replaceFirst("_\\d+$", "") + form(check.capacity()) + form(check.demand());
                groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(check);
            }
        }
        for (List<Check> group : groups.values()) {
            if (group.size() >= FEWEST) {
                // What fails comes first, whatever its factor: an undefined one fails too.
                Check weakest = Collections.min(
                        group,
                        Comparator.comparing(Check::passes)
                                .thenComparingDouble(each -> each.factor() / each.required()));
                alike.put(weakest, group);
                group.stream().filter(each -> !each.equals(weakest)).forEach(tabulated::add);
            }
        }
        checks.stream()
                .filter(check -> !isTabulated(check))
                .forEach(check -> layerOf(check).ifPresent(governing::add));
    }

    /** Returns the one layer that decides a check, if there is one. Of a least or greatest value, only the winner counts. */
    private Optional<Integer> layerOf(Check check) {
        Set<Integer> layers = new HashSet<>();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> waiting = new ArrayDeque<>(List.of(check.capacity(), check.demand()));
        while (!waiting.isEmpty()) {
            Expr node = waiting.pop();
            if (node instanceof Quantity quantity && isMember(quantity)) {
                layers.add(quantity.index().orElseThrow());
            } else if (seen.add(node)) {
                waiting.addAll(deciding(node));
            }
        }
        return layers.size() == 1 ? layers.stream().findFirst() : Optional.empty();
    }

    private static List<Expr> deciding(Expr node) {
        if (node instanceof Operation operation
                && (operation.operator() == Operator.MIN || operation.operator() == Operator.MAX)) {
            return node.operands().stream()
                    .filter(operand -> Double.compare(operand.nominal(), node.nominal()) == 0)
                    .limit(1)
                    .toList();
        }
        return node.operands();
    }

    /** A formula as the sheet sets it, with the branches that apply, but without the numbers of layers. */
    private static String form(Expr formula) {
        StringBuilder form = new StringBuilder();
        for (Expr node : upToNames(formula)) {
            if (node instanceof Operation operation) {
                form.append(operation.operator());
                form.append(
                        operation.operator() == Operator.IF
                                ? node.operands().get(0).nominal()
                                : 0);
            } else if (node instanceof Quantity quantity) {
                form.append(quantity.name());
            } else if (node instanceof Variable variable) {
                form.append(variable.name().replaceAll("\\.\\d+", ""));
            }
            form.append(' ');
        }
        return form.toString();
    }

    private static Set<Expr> upToNames(Expr formula) {
        Set<Expr> nodes = new LinkedHashSet<>();
        Deque<Expr> waiting = new ArrayDeque<>(List.of(formula));
        while (!waiting.isEmpty()) {
            Expr node = waiting.pop();
            if (nodes.add(node) && node instanceof Operation) {
                waiting.addAll(node.operands());
            }
        }
        return nodes;
    }
}
