package org.dodai.api.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;

/** Seeded graphs that use every operator and a kernel, with shared nodes. */
final class RandomGraphs {
    /** Gives the product and the sine of the difference of two arguments. */
    static final Kernel KERNEL = new Kernel() {
        @Override
        public Text name() {
            return Text.plain("pair");
        }

        @Override
        public List<Unit> outputs() {
            return List.of(Unit.ONE, Unit.ONE);
        }

        @Override
        public void evaluate(double[] x, double[] out) {
            out[0] = x[0] * x[1];
            out[1] = Math.sin(x[0] - x[1]);
        }
    };

    final List<Variable> variables = new ArrayList<>();
    final List<Expr> nodes = new ArrayList<>();

    private final SplittableRandom random;

    /** A tame graph keeps every node within a modest range and away from kinks and poles, so that differences are accurate. */
    RandomGraphs(long seed, boolean tame) {
        random = new SplittableRandom(seed);
        for (int i = 0; i < 4; i++) {
            variables.add(Variable.of("x" + i, random.nextDouble(-2, 2)));
        }
        nodes.addAll(variables);
        while (nodes.size() < 24) {
            Expr node = next();
            if (!tame || isTame(node)) {
                nodes.add(node);
            }
        }
    }

    List<Expr> outputs() {
        return nodes.subList(nodes.size() - 6, nodes.size());
    }

    double[] nominals() {
        return variables.stream().mapToDouble(Expr::nominal).toArray();
    }

    private Expr next() {
        if (random.nextInt(12) == 0) {
            return KERNEL.call(List.of(operand(), operand())).get(random.nextInt(2));
        }
        List<Operator> operators = List.of(Operator.values());
        Operator operator = operators.get(random.nextInt(operators.size()));
        Expr[] operands = Stream.generate(this::operand).limit(operator.arity()).toArray(Expr[]::new);
        return Operation.of(operator, operands).regardedAs(Unit.ONE);
    }

    private Expr operand() {
        return random.nextInt(4) == 0
                ? Expr.constant(random.nextInt(-6, 9) / 2.0)
                : nodes.get(random.nextInt(nodes.size()));
    }

    private static boolean isTame(Expr node) {
        List<Expr> operands = node instanceof KernelOutput
                ? node.operands()
                : node.operands().get(0).operands();
        double first = operands.get(0).nominal();
        double last = operands.get(operands.size() - 1).nominal();
        return Math.abs(node.nominal()) < 8
                && Math.abs(Math.abs(first) - 1) > 0.1
                && Math.min(Math.abs(first), Math.abs(last)) > 0.1
                && (operands.size() == 1 || Math.abs(first - last) > 0.1);
    }
}
