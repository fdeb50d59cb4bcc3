package org.dodai.api;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure. Formulas carry units along, so a sum of metres and kilonewtons is refused when the model is built,
 * and the sine of an angle in degrees needs no conversion. Units are never converted: millimetres are a base of their
 * own, and a formula changes them to metres by a constant in m/mm.
 */
public final class Unit {
    public static final Unit ONE = new Unit("", Map.of());
    public static final Unit M = base("m");
    public static final Unit KN = base("kN");
    public static final Unit DEGREE = base("°");
    public static final Unit SECOND = base("s");
    public static final Unit M2 = M.power(2).named("m²");
    public static final Unit KN_PER_M = KN.per(M).named("kN/m");
    public static final Unit KPA = KN.per(M2).named("kPa");
    public static final Unit KN_PER_M3 = KPA.per(M).named("kN/m³");
    public static final Unit KN_M = KN.times(M).named("kN·m");
    public static final Unit KN_M_PER_M = KN_M.per(M).named("kN·m/m");

    /** Exponents are counted in sixtieths, so that roots and the powers of empirical formulas cancel exactly. */
    private static final int PARTS = 60;

    private final String symbol;
    private final Map<String, Long> exponents;

    private Unit(String symbol, Map<String, Long> exponents) {
        this.symbol = symbol;
        this.exponents = exponents;
    }

    /** A unit that is no product of others, such as mm or gal. */
    public static Unit base(String symbol) {
        return new Unit(symbol, Map.of(symbol, (long) PARTS));
    }

    /** The same measure under another symbol. */
    public Unit named(String newSymbol) {
        return new Unit(newSymbol, exponents);
    }

    public Unit times(Unit other) {
        return combined(other, 1);
    }

    public Unit per(Unit other) {
        return combined(other, -1);
    }

    public Unit power(double exponent) {
        return ONE.combined(this, exponent);
    }

    /** Whether values in the two units may be added: kPa and kN/m², say. */
    public boolean measuresSameAs(Unit other) {
        return exponents.equals(other.exponents);
    }

    /** Returns the symbol, which is empty for a pure number. */
    public String symbol() {
        return symbol;
    }

    /** Writes a number with this unit: "2.5 m", "35°", "0.6". */
    public String after(String number) {
        return symbol.isEmpty() || symbol.equals(DEGREE.symbol) ? number + symbol : number + " " + symbol;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && symbol.equals(unit.symbol) && measuresSameAs(unit);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public String toString() {
        return symbol.isEmpty() ? "1" : symbol;
    }

    private Unit combined(Unit other, double power) {
        if (other.exponents.isEmpty()) {
            return this;
        }
        if (exponents.isEmpty() && power == 1) {
            return other;
        }
        Map<String, Long> product = new TreeMap<>(exponents);
        other.exponents.forEach((base, parts) -> product.merge(base, Math.round(parts * power), Long::sum));
        product.values().removeIf(parts -> parts == 0);
        StringJoiner written = new StringJoiner("·");
        product.forEach((base, parts) ->
                written.add(parts == PARTS ? base : base + "^" + Numbers.brief(parts / (double) PARTS, 3)));
        return new Unit(written.toString(), product);
    }
}
