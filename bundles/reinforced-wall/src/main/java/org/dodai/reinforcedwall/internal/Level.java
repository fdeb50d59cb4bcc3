package org.dodai.reinforcedwall.internal;

import java.util.Optional;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.input.Values;
import org.dodai.soil.Names;

/**
 * The place of one layer.
 *
 * @param index from 0 at the top
 * @param from the depth at which its tributary height starts
 * @param inputs what the case gives for this layer alone
 */
record Level(int index, Expr depth, Expr from, Expr to, Optional<Values> inputs) {
    /** Returns the number by which the sheet and the checks know the layer. */
    int number() {
        return index + 1;
    }

    Quantity.Definition named(String name, String symbol, Unit unit) {
        return named(Names.PLAIN, name, symbol, unit);
    }

    Quantity.Definition named(Names names, String name, String symbol, Unit unit) {
        return names.of(name, symbol + (symbol.contains("_") ? "," : "_") + number(), unit)
                .at(index);
    }
}
