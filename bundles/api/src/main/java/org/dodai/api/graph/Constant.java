package org.dodai.api.graph;

import java.util.List;
import org.dodai.api.Unit;

/** A number in a formula. */
public final class Constant extends Expr {
    Constant(double value, Unit unit) {
        super(unit, value);
    }

    @Override
    public List<Expr> operands() {
        return List.of();
    }
}
