package org.dodai.api.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks and rewrites formulas. Nothing here recurses, so a long sum is as safe as a short one. */
public final class Graph {
    private Graph() {}

    /** Returns every node that the roots rest on, once each, operands before their users. */
    public static List<Expr> nodes(List<? extends Expr> roots) {
        record Visit(Expr node, Iterator<Expr> rest) {}
        Set<Expr> seen = new HashSet<>();
        List<Expr> ordered = new ArrayList<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (Expr root : roots) {
            if (seen.add(root)) {
                path.push(new Visit(root, root.operands().iterator()));
            }
            while (!path.isEmpty()) {
                Iterator<Expr> rest = path.element().rest();
                if (!rest.hasNext()) {
                    ordered.add(path.pop().node());
                    continue;
                }
                Expr operand = rest.next();
                if (seen.add(operand)) {
                    path.push(new Visit(operand, operand.operands().iterator()));
                }
            }
        }
        return ordered;
    }

    /** Returns the nodes of one kind that the roots rest on, operands before their users. */
    public static <T extends Expr> List<T> nodes(List<? extends Expr> roots, Class<T> kind) {
        return nodes(roots).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the roots with some nodes replaced. What does not rest on a replaced node is shared, not copied. */
    public static List<Expr> replace(List<? extends Expr> roots, Map<? extends Expr, ? extends Expr> replacements) {
        Map<Expr, Expr> changed = new HashMap<>(replacements);
        Map<KernelCall, List<Expr>> calls = new HashMap<>();
        for (Expr node : nodes(roots)) {
            if (changed.containsKey(node) || node.operands().stream().noneMatch(changed::containsKey)) {
                continue;
            }
            List<Expr> operands = node.operands().stream()
                    .map(operand -> changed.getOrDefault(operand, operand))
                    .toList();
            if (node instanceof Operation operation) {
                changed.put(node, operation.with(operands));
            } else if (node instanceof Quantity quantity) {
                changed.put(node, quantity.with(operands.get(0)));
            } else if (node instanceof KernelOutput output) {
                List<Expr> outputs = calls.computeIfAbsent(
                        output.call(), call -> call.kernel().call(operands));
                changed.put(node, outputs.get(output.index()));
            }
        }
        return roots.stream().map(root -> changed.getOrDefault(root, root)).toList();
    }
}
