package org.dodai.reliability.internal.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Operation;
import org.dodai.api.graph.Operator;
import org.dodai.api.graph.Quantity;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.reliability.internal.random.Purpose;
import org.dodai.reliability.internal.random.RandomStream;

/** Scales the modes under a {@code min} or {@code max} alike, so that Markov chains do not just follow the smallest unit. */
public final class Scaling {
    private static final int SAMPLES = 24;

    private Scaling() {}

    /** Returns a margin with the same sign everywhere, each of whose modes scatters by about 1. */
    public static Expr alike(ReliabilityProblem problem, Expr margin, Calls calls) {
        Set<Expr> seen = new HashSet<>();
        List<Expr> modes = new ArrayList<>();
        Deque<Expr> waiting = new ArrayDeque<>(List.of(margin));
        while (!waiting.isEmpty()) {
            Expr node = waiting.pop();
            if (!seen.add(node)) {
                continue;
            }
            if (joinsModes(node)) {
                waiting.addAll(node.operands());
            } else {
                modes.add(node);
            }
        }
        if (modes.size() < 2) {
            return margin;
        }
        Surface surface = new Surface(problem, modes, calls);
        RandomStream stream = RandomStream.of(0, Purpose.SCALE, 0);
        List<double[]> samples = Stream.generate(
                        () -> surface.values(stream.normals(problem.variables().size())))
                .limit(SAMPLES)
                .toList();
        Map<Expr, Expr> scaled = new HashMap<>();
        for (int k = 0; k < modes.size(); k++) {
            scaled.put(modes.get(k), modes.get(k).regardedAs(Unit.ONE).over(spread(samples, k)));
        }
        // Rebuilt by hand, because a mode that is also an operand of another mode must stay unscaled there.
        for (Expr node : Graph.nodes(List.of(margin))) {
            if (seen.contains(node) && joinsModes(node)) {
                Expr[] operands = node.operands().stream().map(scaled::get).toArray(Expr[]::new);
                scaled.put(
                        node,
                        node instanceof Operation operation
                                ? Operation.of(operation.operator(), operands)
                                : operands[0]);
            }
        }
        return scaled.getOrDefault(margin, margin);
    }

    private static boolean joinsModes(Expr node) {
        return node instanceof Quantity
                || (node instanceof Operation operation
                        && EnumSet.of(Operator.MIN, Operator.MAX, Operator.SAME, Operator.DEFINED_OR)
                                .contains(operation.operator()));
    }

    private static double spread(List<double[]> samples, int mode) {
        double[] sorted = samples.stream()
                .mapToDouble(values -> values[mode])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double spread = sorted.length < 4 ? 0 : sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
        return spread > 0 ? spread : 1;
    }
}
