package org.dodai.reliability.internal.space;

import java.util.Arrays;
import java.util.List;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.probability.JointDistribution;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.reliability.internal.math.Vectors;

/** Formulas as functions of standard space. It belongs to one thread. */
public final class Surface {
    /** Wide enough to step over a kernel's noise; being central, the difference is still good to about 1e-3. */
    private static final double KERNEL_STEP = 0.05;

    private final JointDistribution joint;
    private final boolean opaque;
    private final int outputs;
    private final PointEvaluator evaluator;
    private final Calls calls;
    private double[] lastPoint = new double[0];
    private double[] lastValues = lastPoint;

    public Surface(ReliabilityProblem problem, List<Expr> formulas, Calls calls) {
        this(problem.joint(), Program.compile(formulas, problem.variables()), formulas.size(), calls);
    }

    Surface(JointDistribution joint, Program program, int outputs, Calls calls) {
        this.joint = joint;
        this.outputs = outputs;
        this.calls = calls;
        opaque = program.hasKernel();
        evaluator = program.pointEvaluator();
    }

    /** Whether a kernel is involved, so that calls are dear and values may be noisy. */
    public boolean isOpaque() {
        return opaque;
    }

    public double[] values(double[] u) {
        calls.take();
        lastPoint = u;
        lastValues = evaluator.evaluate(joint.toPhysical(u));
        return lastValues;
    }

    /** Returns a gradient for each formula. The exact ones together count as one call. */
    public double[][] gradients(double[] u) {
        if (!Arrays.equals(u, lastPoint)) {
            values(u);
        }
        if (opaque) {
            return differences(u, lastValues);
        }
        calls.take();
        double[][] gradients = new double[outputs][];
        Arrays.setAll(gradients, k -> joint.toStandardGradient(u, evaluator.gradient(k)));
        return gradients;
    }

    private double[][] differences(double[] u, double[] here) {
        double[][] gradients = new double[outputs][u.length];
        for (int i = 0; i < u.length; i++) {
            double[] axis = Vectors.axis(u.length, i);
            double[] ahead = values(Vectors.plus(u, KERNEL_STEP, axis));
            double[] behind = values(Vectors.plus(u, -KERNEL_STEP, axis));
            for (int k = 0; k < outputs; k++) {
                double forward = (ahead[k] - here[k]) / KERNEL_STEP;
                double backward = (here[k] - behind[k]) / KERNEL_STEP;
                double oneSided = Double.isFinite(forward) ? forward : backward;
                gradients[k][i] = Double.isFinite(forward + backward) ? (forward + backward) / 2 : oneSided;
            }
        }
        return gradients;
    }
}
