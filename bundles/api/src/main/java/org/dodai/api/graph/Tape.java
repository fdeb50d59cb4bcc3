package org.dodai.api.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A graph flattened into steps over numbered slots. The arguments take the first slots. Whatever does not rest on an
 * argument is folded to a constant, and equal steps are merged.
 */
final class Tape {
    /** The slot of an operand that an operator does not have. */
    static final int NONE = -1;

    sealed interface Step permits Compute, Invoke {
        List<Integer> reads();

        List<Integer> writes();
    }

    record Compute(Operator operator, int a, int b, int c, int result) implements Step {
        @Override
        public List<Integer> reads() {
            return List.of(a, b, c).subList(0, operator.arity());
        }

        @Override
        public List<Integer> writes() {
            return List.of(result);
        }
    }

    record Invoke(Kernel kernel, List<Integer> reads, List<Integer> writes) implements Step {}

    final int arguments;
    final int[] outputs;
    final List<Step> steps = new ArrayList<>();

    private final List<Double> initial = new ArrayList<>();
    private final BitSet constant = new BitSet();
    private final Map<Expr, Integer> slots = new HashMap<>();
    private final Map<Double, Integer> constantSlots = new HashMap<>();
    private final Map<Compute, Integer> computed = new HashMap<>();
    private final Map<KernelCall, Invoke> invoked = new HashMap<>();

    Tape(List<? extends Expr> roots, List<Variable> variables) {
        arguments = variables.size();
        variables.forEach(variable -> slots.put(variable, newSlot()));
        for (Expr node : Graph.nodes(roots)) {
            if (node.operands().stream().anyMatch(slots::containsKey)) {
                slots.put(node, record(node));
            }
        }
        outputs = roots.stream().mapToInt(this::slot).toArray();
    }

    int size() {
        return initial.size();
    }

    boolean isConstant(int slot) {
        return constant.get(slot);
    }

    double constant(int slot) {
        return initial.get(slot);
    }

    /** A value for each slot, with the constants in place. */
    double[] newValues() {
        return initial.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private int record(Expr node) {
        List<Integer> operands = node.operands().stream().map(this::slot).toList();
        if (node instanceof KernelOutput output) {
            return invoked.computeIfAbsent(output.call(), call -> invoke(call.kernel(), operands))
                    .writes()
                    .get(output.index());
        }
        if (!(node instanceof Operation operation) || operation.operator() == Operator.SAME) {
            return operands.get(0);
        }
        int a = operands.get(0);
        int b = operands.size() > 1 ? operands.get(1) : NONE;
        return switch (operation.operator()) {
            case RADIANS -> multiply(a, constantSlot(Arithmetic.RADIANS_PER_DEGREE));
            case DEGREES -> multiply(a, constantSlot(Arithmetic.DEGREES_PER_RADIAN));
            case POWER -> power(a, b);
            default -> compute(operation.operator(), a, b, operands.size() > 2 ? operands.get(2) : NONE);
        };
    }

    /** Takes the same steps as {@link Arithmetic}, so that the bits agree. */
    private int power(int base, int exponentSlot) {
        double exponent = isConstant(exponentSlot) ? constant(exponentSlot) : Double.NaN;
        if (exponent == 0.5) {
            return compute(Operator.SQRT, base, NONE, NONE);
        }
        if (!Arithmetic.isSmallWhole(exponent)) {
            return compute(Operator.POWER, base, exponentSlot, NONE);
        }
        int product = base;
        for (int i = 1; i < Math.abs(exponent); i++) {
            product = multiply(product, base);
        }
        return exponent > 0 ? product : compute(Operator.DIVIDE, constantSlot(1), product, NONE);
    }

    private int multiply(int a, int b) {
        return compute(Operator.MULTIPLY, a, b, NONE);
    }

    private int compute(Operator operator, int a, int b, int c) {
        return computed.computeIfAbsent(new Compute(operator, a, b, c, NONE), key -> {
            int result = newSlot();
            steps.add(new Compute(operator, a, b, c, result));
            return result;
        });
    }

    private Invoke invoke(Kernel kernel, List<Integer> operands) {
        List<Integer> results = new ArrayList<>();
        kernel.outputs().forEach(unit -> results.add(newSlot()));
        Invoke step = new Invoke(kernel, operands, List.copyOf(results));
        steps.add(step);
        return step;
    }

    private int slot(Expr node) {
        Integer slot = slots.get(node);
        return slot != null ? slot : constantSlot(node.nominal());
    }

    private int constantSlot(double value) {
        return constantSlots.computeIfAbsent(value, key -> {
            int slot = newSlot();
            initial.set(slot, value);
            constant.set(slot);
            return slot;
        });
    }

    private int newSlot() {
        initial.add(0.0);
        return initial.size() - 1;
    }
}
