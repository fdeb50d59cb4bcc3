package org.dodai.api.result;

import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** One cell of a {@link Table}. A number stays a number, with the way to show it beside it. */
@ProviderType
public sealed interface Cell {
    Cell EMPTY = of("");

    record Words(Text text) implements Cell {}

    /** A symbol, in which an underscore starts a subscript. */
    record Symbol(String symbol) implements Cell {}

    record Figure(double value, String shown) implements Cell {}

    record Verdict(boolean passes) implements Cell {}

    static Cell of(Text text) {
        return new Words(text);
    }

    static Cell of(String untranslated) {
        return new Words(Text.plain(untranslated));
    }

    /** A number as it was typed. */
    static Cell exact(double value) {
        return new Figure(value, Numbers.brief(value, 12));
    }

    static Cell significant(double value, int digits) {
        return new Figure(value, Numbers.significant(value, digits));
    }

    static Cell fixed(double value, int decimals) {
        return new Figure(value, Numbers.fixed(value, decimals));
    }

    static Cell probability(double value) {
        return new Figure(value, Numbers.scientific(value, 3));
    }
}
