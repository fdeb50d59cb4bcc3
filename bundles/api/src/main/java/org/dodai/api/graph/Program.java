package org.dodai.api.graph;

import java.util.List;

/**
 * Formulas compiled for repeated evaluation as functions of chosen variables. The other variables keep their nominal
 * values. A program is immutable; each thread takes an evaluator of its own.
 */
public final class Program {
    private final Tape tape;

    private Program(Tape tape) {
        this.tape = tape;
    }

    public static Program compile(List<? extends Expr> outputs, List<Variable> arguments) {
        return new Program(new Tape(outputs, arguments));
    }

    /** Whether a kernel lies between the arguments and an output: calls may be slow, and gradients are numerical. */
    public boolean hasKernel() {
        return tape.steps.stream().anyMatch(Tape.Invoke.class::isInstance);
    }

    /** Returns the number of operations in one evaluation, a kernel counting as one. */
    public int steps() {
        return tape.steps.size();
    }

    /** For one point at a time, with gradients. */
    public PointEvaluator pointEvaluator() {
        return new PointEvaluator(tape);
    }

    /** For up to {@code capacity} points at a time. About a thousand is fastest. */
    public BlockEvaluator blockEvaluator(int capacity) {
        return new BlockEvaluator(tape, capacity);
    }
}
