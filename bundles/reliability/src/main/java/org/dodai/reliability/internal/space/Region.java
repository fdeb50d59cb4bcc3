package org.dodai.reliability.internal.space;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.ReliabilityProblem;

/** One side of a limit state in standard space: failure, or, where that is the rare one, survival. It is immutable. */
public final class Region {
    private final ReliabilityProblem problem;
    private final Expr margin;
    private final Program program;
    private final boolean safeSide;

    private Region(ReliabilityProblem problem, Expr margin, Program program, boolean safeSide) {
        this.problem = problem;
        this.margin = margin;
        this.program = program;
        this.safeSide = safeSide;
    }

    public static Region failure(ReliabilityProblem problem, Expr margin) {
        return new Region(problem, margin, Program.compile(List.of(margin), problem.variables()), false);
    }

    public Region side(boolean safe) {
        return new Region(problem, margin, program, safe);
    }

    public ReliabilityProblem problem() {
        return problem;
    }

    public Expr margin() {
        return margin;
    }

    public boolean isSafeSide() {
        return safeSide;
    }

    public boolean isOpaque() {
        return program.hasKernel();
    }

    public int dimension() {
        return problem.joint().variables().size();
    }

    /** Returns the margin as a function of u, for one thread. */
    public ToDoubleFunction<double[]> margins(Calls calls) {
        Surface surface = new Surface(problem.joint(), program, 1, calls);
        return u -> surface.values(u)[0];
    }

    /** Turns a margin into a number that is zero or less exactly inside the region, and never NaN. */
    public double level(double value) {
        double defined = Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        if (!safeSide) {
            return defined;
        }
        return defined == 0 ? Double.MIN_VALUE : -defined;
    }

    public boolean holds(double value) {
        return level(value) <= 0;
    }
}
