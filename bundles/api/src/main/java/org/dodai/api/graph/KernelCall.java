package org.dodai.api.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.result.Block;

/** A kernel with its arguments, shared by the nodes of its outputs. */
public final class KernelCall {
    private final Kernel kernel;
    private final List<Expr> arguments;

    KernelCall(Kernel kernel, List<Expr> arguments) {
        this.kernel = kernel;
        this.arguments = arguments;
    }

    public Kernel kernel() {
        return kernel;
    }

    public List<Expr> arguments() {
        return arguments;
    }

    /** Returns the kernel's working at the nominal values. */
    public List<Block> working() {
        return kernel.working(nominalArguments());
    }

    List<Expr> outputs() {
        double[] values = new double[kernel.outputs().size()];
        evaluate(kernel, nominalArguments(), values);
        return IntStream.range(0, values.length)
                .<Expr>mapToObj(index -> new KernelOutput(this, index, values[index]))
                .toList();
    }

    /** An undefined argument, or an output that the kernel leaves unset, gives NaN. */
    static void evaluate(Kernel kernel, double[] arguments, double[] outputs) {
        // A block of slow kernels may last minutes between two reports of progress.
        if (Thread.currentThread().isInterrupted()) {
            throw new AnalysisException(Text.of("The run was cancelled.", "実行は中止されました。"));
        }
        Arrays.fill(outputs, Double.NaN);
        for (double argument : arguments) {
            if (Double.isNaN(argument)) {
                return;
            }
        }
        kernel.evaluate(arguments, outputs);
    }

    private double[] nominalArguments() {
        return arguments.stream().mapToDouble(Expr::nominal).toArray();
    }
}
