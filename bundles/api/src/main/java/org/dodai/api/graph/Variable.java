package org.dodai.api.graph;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;

/** A numeric input of a model. Whether it is random is no business of the model's. */
public final class Variable extends Expr {
    private final String name;
    private final String symbol;
    private final Text label;

    private Variable(String name, String symbol, Unit unit, Text label, double nominal) {
        super(unit, nominal);
        this.name = name;
        this.symbol = symbol;
        this.label = label;
    }

    /** The engine makes the variables of a case; this is for tests and for analyses that build their own model. */
    public static Variable of(String name, String symbol, Unit unit, Text label, double nominal) {
        return new Variable(name, symbol, unit, label, nominal);
    }

    /** A pure number known by its name alone. */
    public static Variable of(String name, double nominal) {
        return of(name, name, Unit.ONE, Text.plain(name), nominal);
    }

    /** Returns the name by which a case refers to it, such as {@code backfill.friction_angle}. */
    public String name() {
        return name;
    }

    /** Returns the symbol on the sheet, in which an underscore starts a subscript. */
    public String symbol() {
        return symbol;
    }

    public Text label() {
        return label;
    }

    @Override
    public List<Expr> operands() {
        return List.of();
    }

    @Override
    public String toString() {
        return name;
    }
}
