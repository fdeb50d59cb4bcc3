package org.dodai.api.graph;

import java.util.Arrays;

/** Evaluates a {@link Program} at one point, and differentiates it there. It belongs to one thread. */
public final class PointEvaluator {
    private final Tape tape;
    private final Tape.Step[] steps;
    private final double[] values;
    private final double[] adjoints;

    PointEvaluator(Tape tape) {
        this.tape = tape;
        steps = tape.steps.toArray(Tape.Step[]::new);
        values = tape.newValues();
        adjoints = new double[values.length];
    }

    /** Returns the outputs at these arguments. */
    public double[] evaluate(double... arguments) {
        if (arguments.length != tape.arguments) {
            throw new IllegalArgumentException("Expected " + tape.arguments + " arguments, got " + arguments.length);
        }
        System.arraycopy(arguments, 0, values, 0, arguments.length);
        for (Tape.Step step : steps) {
            if (step instanceof Tape.Compute compute) {
                values[compute.result()] =
                        Arithmetic.apply(compute.operator(), at(compute.a()), at(compute.b()), at(compute.c()));
            } else if (step instanceof Tape.Invoke invoke) {
                double[] results = call(invoke, argumentsOf(invoke));
                for (int i = 0; i < results.length; i++) {
                    values[invoke.writes().get(i)] = results[i];
                }
            }
        }
        double[] outputs = new double[tape.outputs.length];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = values[tape.outputs[i]];
        }
        return outputs;
    }

    /**
     * Returns the gradient of one output at the point last evaluated. It is exact, by one backward pass, except through a
     * kernel, which is differenced.
     */
    public double[] gradient(int output) {
        Arrays.fill(adjoints, 0);
        adjoints[tape.outputs[output]] = 1;
        for (int i = steps.length - 1; i >= 0; i--) {
            if (steps[i] instanceof Tape.Compute compute) {
                // Skipping zeros keeps a NaN in a branch not taken out of the gradient.
                if (adjoints[compute.result()] != 0) {
                    pass(compute, 0, compute.a());
                    pass(compute, 1, compute.b());
                    pass(compute, 2, compute.c());
                }
            } else if (steps[i] instanceof Tape.Invoke invoke) {
                pass(invoke);
            }
        }
        return Arrays.copyOf(adjoints, tape.arguments);
    }

    private void pass(Tape.Compute step, int operand, int slot) {
        if (slot != Tape.NONE) {
            double slope = Arithmetic.slope(step.operator(), operand, at(step.a()), at(step.b()), at(step.result()));
            if (slope != 0) {
                adjoints[slot] += adjoints[step.result()] * slope;
            }
        }
    }

    private void pass(Tape.Invoke step) {
        if (step.writes().stream().allMatch(slot -> adjoints[slot] == 0)) {
            return;
        }
        double here =
                weighted(step, step.writes().stream().mapToDouble(this::at).toArray());
        for (int i = 0; i < step.reads().size(); i++) {
            int slot = step.reads().get(i);
            if (!tape.isConstant(slot)) {
                double h = step.kernel().step() * (values[slot] == 0 ? 1 : Math.abs(values[slot]));
                double forward = (shifted(step, i, h) - here) / h;
                double backward = (here - shifted(step, i, -h)) / h;
                // At the edge of the kernel's domain only one side exists.
                double oneSided = Double.isNaN(forward) ? backward : forward;
                adjoints[slot] += Double.isNaN(forward + backward) ? oneSided : (forward + backward) / 2;
            }
        }
    }

    private double shifted(Tape.Invoke step, int argument, double shift) {
        double[] arguments = argumentsOf(step);
        arguments[argument] += shift;
        return weighted(step, call(step, arguments));
    }

    private double weighted(Tape.Invoke step, double[] results) {
        double sum = 0;
        for (int i = 0; i < results.length; i++) {
            double adjoint = adjoints[step.writes().get(i)];
            sum += adjoint == 0 ? 0 : adjoint * results[i];
        }
        return sum;
    }

    private double[] argumentsOf(Tape.Invoke step) {
        return step.reads().stream().mapToDouble(this::at).toArray();
    }

    private static double[] call(Tape.Invoke step, double[] arguments) {
        double[] results = new double[step.writes().size()];
        KernelCall.evaluate(step.kernel(), arguments, results);
        return results;
    }

    private double at(int slot) {
        return slot == Tape.NONE ? 0 : values[slot];
    }
}
