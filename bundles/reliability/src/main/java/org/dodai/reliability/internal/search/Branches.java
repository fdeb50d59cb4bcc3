package org.dodai.reliability.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.reliability.internal.space.Region;

/**
 * Splits a region at the kinks and jumps of its formula. Each branch is a set of smooth formulas that are all zero or less
 * in it, and the region is the union of the branches. A search can then solve each one, corners included.
 */
final class Branches {
    private static final int MOST_EDGES = 12;
    private static final Set<Operator> ORDERINGS = EnumSet.range(Operator.LESS, Operator.AT_LEAST);
    private static final Set<Operator> KINKS = EnumSet.of(Operator.ABS, Operator.MIN, Operator.MAX);

    private final Set<Variable> random;
    private final boolean safeSide;
    private final Expr root;

    Branches(Region region) {
        random = Set.copyOf(region.problem().variables());
        safeSide = region.isSafeSide();
        root = safeSide ? region.margin().negated() : region.margin();
    }

    Expr whole() {
        return root;
    }

    /** Splits breadth first. Past the limit, what is left keeps its kinks. */
    List<List<Expr>> split(int limit) {
        List<List<Expr>> done = new ArrayList<>();
        Deque<List<Expr>> waiting = new ArrayDeque<>(List.of(List.of(root)));
        for (int steps = 0; !waiting.isEmpty(); steps++) {
            List<Expr> branch = waiting.removeFirst();
            boolean room = done.size() + waiting.size() + 2 <= limit && steps < 16 * limit;
            Optional<List<List<Expr>>> parts = room ? step(branch) : Optional.empty();
            if (parts.isPresent()) {
                waiting.addAll(parts.get());
            } else if (!branch.isEmpty()) {
                done.add(branch);
            }
        }
        return done;
    }

    /**
     * Returns formulas that pass through zero where a root or logarithm ends, or a quotient or tangent has a pole. Failure may begin
     * there, with nothing in the margin's slope to show it.
     */
    List<Expr> edges() {
        Set<Expr> varying = varying(Graph.nodes(List.of(root)));
        Set<Expr> arguments = new LinkedHashSet<>();
        for (Operation node : Graph.nodes(List.of(root), Operation.class)) {
            Expr first = node.operands().get(0);
            Expr last = node.operands().get(node.operands().size() - 1);
            boolean wholePower =
                    !varying.contains(last) && last.nominal() >= 0 && last.nominal() == Math.rint(last.nominal());
            switch (node.operator()) {
                case SQRT, LN, LOG10, DIVIDE -> arguments.add(last);
                case POWER -> arguments.add(wholePower ? last : first);
                case TAN -> arguments.addAll(List.of(first.minus(Math.PI / 2), first.plus(Math.PI / 2)));
                case ASIN, ACOS -> arguments.add(first.squared().minus(1));
                default -> {}
            }
        }
        return arguments.stream()
                .filter(edge ->
                        Graph.nodes(List.of(edge), Variable.class).stream().anyMatch(random::contains))
                .limit(MOST_EDGES)
                .toList();
    }

    /** Takes one step towards smoothness, or returns nothing if the branch is smooth. */
    private Optional<List<List<Expr>>> step(List<Expr> branch) {
        List<Expr> nodes = Graph.nodes(branch);
        Set<Expr> varying = varying(nodes);
        Set<Expr> undefined = undefined(nodes, varying);
        for (Expr formula : branch) {
            if (undefined.contains(formula) || !varying.contains(formula)) {
                boolean met = undefined.contains(formula)
                        ? !safeSide && formula.equals(branch.get(0))
                        : formula.nominal() <= 0;
                return Optional.of(met ? List.of(swapped(branch, formula)) : List.of());
            }
            Optional<List<List<Expr>>> parts = atTop(branch, formula);
            if (parts.isPresent()) {
                return parts;
            }
        }
        List<Operation> operations = nodes.stream()
                .filter(varying::contains)
                .filter(Operation.class::isInstance)
                .map(Operation.class::cast)
                .toList();
        Map<Expr, Expr> decided = new HashMap<>();
        for (Operation node : operations) {
            if (node.operator() == Operator.IF
                    && !varying.contains(node.operands().get(0))) {
                decided.put(node, node.operands().get(node.operands().get(0).nominal() != 0 ? 1 : 2));
            }
        }
        if (!decided.isEmpty()) {
            return Optional.of(List.of(Graph.replace(branch, decided)));
        }
        // Conditions go first, so that no kink is split in a branch that is not taken; then kinks, outermost first.
        return operations.stream()
                .filter(node -> ORDERINGS.contains(node.operator()))
                .findFirst()
                .or(() -> operations.stream()
                        .filter(node -> KINKS.contains(node.operator()))
                        .reduce((inner, outer) -> outer))
                .map(node -> either(branch, node));
    }

    /** A min at the top is a plain union and a max a plain intersection, with no need to say which operand is the lesser. */
    private static Optional<List<List<Expr>>> atTop(List<Expr> branch, Expr formula) {
        boolean negated = false;
        Expr node = formula;
        while (node instanceof Quantity
                || is(node, Operator.SAME)
                || is(node, Operator.NEGATE)
                || is(node, Operator.DEFINED_OR)) {
            negated ^= is(node, Operator.NEGATE);
            node = node.operands().get(0);
        }
        if (!is(node, Operator.MIN) && !is(node, Operator.MAX)) {
            return Optional.empty();
        }
        Expr a = negated ? node.operands().get(0).negated() : node.operands().get(0);
        Expr b = negated ? node.operands().get(1).negated() : node.operands().get(1);
        return Optional.of(
                is(node, Operator.MIN) != negated
                        ? List.of(swapped(branch, formula, a), swapped(branch, formula, b))
                        : List.of(swapped(branch, formula, a, b)));
    }

    private static List<List<Expr>> either(List<Expr> branch, Operation node) {
        Expr a = node.operands().get(0);
        Expr b = node.operator() == Operator.ABS
                ? Expr.constant(0)
                : node.operands().get(1);
        List<Expr> belowAndAbove = switch (node.operator()) {
            case ABS -> List.of(a.negated(), a);
            case MIN -> List.of(a, b);
            case MAX -> List.of(b, a);
            case LESS, AT_MOST -> List.of(Expr.constant(1), Expr.constant(0));
            default -> List.of(Expr.constant(0), Expr.constant(1));
        };
        Expr excess = a.regardedAs(Unit.ONE).minus(b.regardedAs(Unit.ONE));
        return List.of(
                guarded(Graph.replace(branch, Map.of(node, belowAndAbove.get(0))), excess),
                guarded(Graph.replace(branch, Map.of(node, belowAndAbove.get(1))), excess.negated()));
    }

    private static List<Expr> guarded(List<Expr> branch, Expr guard) {
        return Stream.concat(branch.stream(), Stream.of(guard)).toList();
    }

    private static List<Expr> swapped(List<Expr> branch, Expr formula, Expr... replacements) {
        return branch.stream()
                .flatMap(each -> each.equals(formula) ? Stream.of(replacements) : Stream.of(each))
                .distinct()
                .toList();
    }

    private Set<Expr> varying(List<Expr> nodes) {
        Set<Expr> varying = new HashSet<>();
        for (Expr node : nodes) {
            if (node instanceof Variable variable
                    ? random.contains(variable)
                    : node.operands().stream().anyMatch(varying::contains)) {
                varying.add(node);
            }
        }
        return varying;
    }

    /** Returns the nodes that are undefined whatever the variables are. */
    private static Set<Expr> undefined(List<Expr> nodes, Set<Expr> varying) {
        Set<Expr> undefined = new HashSet<>();
        for (Expr node : nodes) {
            List<Expr> decisive = is(node, Operator.IF) ? node.operands().subList(0, 1) : node.operands();
            if (varying.contains(node)
                    ? decisive.stream().anyMatch(undefined::contains)
                    : Double.isNaN(node.nominal())) {
                undefined.add(node);
            }
        }
        return undefined;
    }

    private static boolean is(Expr node, Operator operator) {
        return node instanceof Operation operation && operation.operator() == operator;
    }
}
