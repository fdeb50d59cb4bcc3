package org.dodai.soil;

import org.dodai.api.Unit;
import org.dodai.api.graph.Quantity;

/**
 * Keeps apart the quantities of a calculation that one situation makes twice: the pressure on a wall and on its stem, say,
 * or the resultants of two load combinations.
 *
 * @param prefix of each key in a result, such as {@code stem_}
 * @param mark joins the subscript of each symbol
 */
public record Names(String prefix, String mark) {
    public static final Names PLAIN = new Names("", "");

    /** Starts a definition, as {@link Quantity#named} does. */
    public Quantity.Definition of(String name, String symbol, Unit unit) {
        String joint = symbol.contains("_") ? "," : "_";
        return Quantity.named(prefix + name, mark.isEmpty() ? symbol : symbol + joint + mark, unit);
    }
}
