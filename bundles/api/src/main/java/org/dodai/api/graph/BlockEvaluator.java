package org.dodai.api.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Evaluates a {@link Program} at many points at once, one tight loop for each operation, with no allocation. The results
 * are those of {@link PointEvaluator}, bit for bit. It belongs to one thread.
 *
 * <p>Fill {@link #arguments}, call {@link #evaluate}, read {@link #output}.
 */
public final class BlockEvaluator {
    private final Tape tape;
    private final int capacity;
    private final double[][] arguments;
    private final double[][] outputs;
    private final Loops.Loop[] loops;
    private final Map<Integer, double[]> columns = new HashMap<>();
    private final BlockMath math = new BlockMath();

    BlockEvaluator(Tape tape, int capacity) {
        this.tape = tape;
        this.capacity = capacity;
        arguments = IntStream.range(0, tape.arguments).mapToObj(this::column).toArray(double[][]::new);
        loops = new Loops.Loop[tape.steps.size()];
        int[] lastRead = lastReads();
        // Columns are reused as soon as they are dead, to keep the work in the processor's cache.
        Deque<double[]> spare = new ArrayDeque<>();
        for (int i = 0; i < loops.length; i++) {
            Tape.Step step = tape.steps.get(i);
            for (int slot : new LinkedHashSet<>(step.reads())) {
                if (lastRead[slot] == i && slot >= tape.arguments && !tape.isConstant(slot)) {
                    spare.push(column(slot));
                }
            }
            step.writes().forEach(slot -> columns.put(slot, spare.isEmpty() ? new double[capacity] : spare.pop()));
            loops[i] = loop(step);
        }
        outputs = Arrays.stream(tape.outputs).mapToObj(this::column).toArray(double[][]::new);
    }

    /** Returns a column for each argument, to be filled by the caller. Evaluation leaves them as they are. */
    public double[][] arguments() {
        return arguments;
    }

    /** Evaluates the first {@code count} points. */
    public void evaluate(int count) {
        for (Loops.Loop loop : loops) {
            loop.run(count);
        }
    }

    /** Returns the column of one output, to be read only. The next evaluation overwrites it. */
    public double[] output(int index) {
        return outputs[index];
    }

    private int[] lastReads() {
        int[] last = new int[tape.size()];
        for (int i = 0; i < tape.steps.size(); i++) {
            for (int slot : tape.steps.get(i).reads()) {
                last[slot] = i;
            }
        }
        Arrays.stream(tape.outputs).forEach(slot -> last[slot] = Integer.MAX_VALUE);
        return last;
    }

    private Loops.Loop loop(Tape.Step step) {
        if (step instanceof Tape.Invoke invoke) {
            return Loops.kernel(invoke.kernel(), columns(invoke.reads()), columns(invoke.writes()));
        }
        Tape.Compute compute = (Tape.Compute) step;
        double[] out = column(compute.result());
        if (Loops.takesScalar(compute.operator()) && tape.isConstant(compute.a())) {
            return Loops.scalarFirst(compute.operator(), tape.constant(compute.a()), column(compute.b()), out);
        }
        if (Loops.takesScalar(compute.operator()) && tape.isConstant(compute.b())) {
            return Loops.scalarSecond(compute.operator(), column(compute.a()), tape.constant(compute.b()), out);
        }
        return Loops.columns(compute.operator(), columns(compute.reads()), out, math);
    }

    private double[][] columns(List<Integer> slots) {
        return slots.stream().map(this::column).toArray(double[][]::new);
    }

    private double[] column(int slot) {
        return columns.computeIfAbsent(slot, key -> {
            double[] column = new double[capacity];
            Arrays.fill(column, tape.constant(slot));
            return column;
        });
    }
}
