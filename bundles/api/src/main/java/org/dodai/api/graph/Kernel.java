package org.dodai.api.graph;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.result.Block;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Iterative work, such as a trial wedge or a time history, as plain Java from numbers to numbers. Closed forms belong in
 * the graph, where the sheet can show them.
 *
 * <p>A kernel keeps nothing between calls, because many threads call it at once. Where it has no answer it gives NaN and
 * does not throw: it is also called for the branch that a conditional does not take.
 */
@ConsumerType
public interface Kernel {
    /** Returns the name that stands for it in a formula on the sheet. */
    Text name();

    /** Returns the unit of each output. */
    List<Unit> outputs();

    /**
     * Fills the outputs; one that is left alone is undefined. Neither array may be kept.
     *
     * @param arguments in the order given to {@link #call}, each in its own unit, so angles are in degrees; none is NaN
     */
    void evaluate(double[] arguments, double[] outputs);

    /** Returns the step for numerical derivatives, as a share of the argument. A noisy kernel needs 1e-3 or more. */
    default double step() {
        return 1e-6;
    }

    /** Describes the working at these arguments for the sheet: a table of slices, say. */
    default List<Block> working(double[] arguments) {
        return List.of();
    }

    /** Puts one call into a graph and gives its outputs. However many of them are used, it is evaluated once. */
    default List<Expr> call(List<? extends Expr> arguments) {
        return new KernelCall(this, List.copyOf(arguments)).outputs();
    }
}
