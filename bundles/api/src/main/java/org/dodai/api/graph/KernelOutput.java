package org.dodai.api.graph;

import java.util.List;

/** One output of a {@link Kernel}. */
public final class KernelOutput extends Expr {
    private final KernelCall call;
    private final int index;

    KernelOutput(KernelCall call, int index, double nominal) {
        super(call.kernel().outputs().get(index), nominal);
        this.call = call;
        this.index = index;
    }

    public KernelCall call() {
        return call;
    }

    public int index() {
        return index;
    }

    @Override
    public List<Expr> operands() {
        return call.arguments();
    }
}
