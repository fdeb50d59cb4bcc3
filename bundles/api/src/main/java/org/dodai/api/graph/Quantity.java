package org.dodai.api.graph;

import java.util.List;
import java.util.OptionalInt;
import org.dodai.api.Text;
import org.dodai.api.Unit;

/**
 * A value that a checking engineer would look for: it gets a line on the sheet and a key in the result.
 *
 * <pre>{@code
 * Quantity weight = Quantity.named("weight", "W", KN_PER_M).label("Weight", "自重").is(gamma.times(area));
 * }</pre>
 */
public final class Quantity extends Expr {
    private final Definition definition;
    private final Expr formula;

    private Quantity(Definition definition, Expr formula) {
        super(definition.unit, formula.nominal());
        this.definition = definition;
        this.formula = formula;
    }

    /**
     * Starts a definition.
     *
     * @param name the key in a result, in snake case
     * @param symbol for the sheet; an underscore starts a subscript
     */
    public static Definition named(String name, String symbol, Unit unit) {
        return new Definition(name, symbol, unit, Text.plain(name), Text.EMPTY, OptionalInt.empty());
    }

    public String name() {
        return definition.name;
    }

    public String symbol() {
        return definition.symbol;
    }

    public Text label() {
        return definition.label;
    }

    /** Returns the standard or paper that the formula follows, which is empty for plain geometry and statics. */
    public Text clause() {
        return definition.clause;
    }

    /** Returns the position among the quantities of the same name, if there is one for each layer. */
    public OptionalInt index() {
        return definition.index;
    }

    public Expr formula() {
        return formula;
    }

    @Override
    public List<Expr> operands() {
        return List.of(formula);
    }

    @Override
    public String toString() {
        return definition.name;
    }

    Quantity with(Expr newFormula) {
        return new Quantity(definition, newFormula);
    }

    /** A quantity that still lacks its formula. It is immutable, so one can serve every situation and layer. */
    public static final class Definition {
        private final String name;
        private final String symbol;
        private final Unit unit;
        private final Text label;
        private final Text clause;
        private final OptionalInt index;

        private Definition(String name, String symbol, Unit unit, Text label, Text clause, OptionalInt index) {
            this.name = name;
            this.symbol = symbol;
            this.unit = unit;
            this.label = label;
            this.clause = clause;
            this.index = index;
        }

        public Definition label(String english, String japanese) {
            return new Definition(name, symbol, unit, new Text(english, japanese), clause, index);
        }

        /** Names the standard, edition and clause, or the paper, that the formula follows. */
        public Definition clause(Text source) {
            return new Definition(name, symbol, unit, label, source, index);
        }

        /** Makes this one of a list, counted from 0: the tension of one layer, say. */
        public Definition at(int position) {
            return new Definition(name, symbol, unit, label, clause, OptionalInt.of(position));
        }

        /**
         * Gives the formula.
         *
         * @throws IllegalArgumentException if the formula does not come out in the declared unit
         */
        public Quantity is(Expr formula) {
            if (!Operation.isPlainNumber(formula) && !formula.unit().measuresSameAs(unit)) {
                throw new IllegalArgumentException(
                        name + " is declared in " + unit + ", but its formula gives " + formula.unit());
            }
            return new Quantity(this, formula);
        }
    }
}
