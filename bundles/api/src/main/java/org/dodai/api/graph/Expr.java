package org.dodai.api.graph;

import java.util.List;
import java.util.Map;
import org.dodai.api.InputException;
import org.dodai.api.Unit;

/**
 * An immutable formula with a unit. Nodes are compared by identity.
 *
 * <p>NaN means "undefined here" and spreads through every operator, except from the branch that a {@link #when} does not
 * take. A plain number in a sum or comparison takes the unit of the other side; any other mismatch of units throws
 * {@link IllegalArgumentException}. {@link Operation#of} has the rarer functions.
 */
public abstract sealed class Expr permits Constant, Variable, Quantity, Operation, KernelOutput {
    private final Unit unit;
    private final double nominal;

    Expr(Unit unit, double nominal) {
        this.unit = unit;
        this.nominal = nominal;
    }

    public static Expr constant(double value) {
        return constant(value, Unit.ONE);
    }

    /** A constant with a unit, such as the 147 kPa of an empirical formula. */
    public static Expr constant(double value, Unit unit) {
        return new Constant(value, unit);
    }

    /**
     * Reads a formula as users type it, such as {@code 0.5 * K * gamma * H^2}.
     *
     * @param names what each name in the formula stands for
     * @throws InputException if the text is no formula or uses another name
     */
    public static Expr parse(String formula, Map<String, ? extends Expr> names) {
        return new Parser(formula, names).parse();
    }

    /** Gives {@code then} where the condition is not zero, else {@code otherwise}. */
    public static Expr when(Expr condition, Expr then, Expr otherwise) {
        return Operation.of(Operator.IF, condition, then, otherwise);
    }

    public static Expr min(Expr a, Expr b) {
        return Operation.of(Operator.MIN, a, b);
    }

    public static Expr max(Expr a, Expr b) {
        return Operation.of(Operator.MAX, a, b);
    }

    /** Adds the terms; with none, the sum is zero. */
    public static Expr sum(List<? extends Expr> terms) {
        return terms.stream().map(Expr.class::cast).reduce(Expr::plus).orElse(constant(0));
    }

    public static Expr abs(Expr x) {
        return Operation.of(Operator.ABS, x);
    }

    public static Expr sqrt(Expr x) {
        return Operation.of(Operator.SQRT, x);
    }

    public static Expr exp(Expr x) {
        return Operation.of(Operator.EXP, x);
    }

    public static Expr ln(Expr x) {
        return Operation.of(Operator.LN, x);
    }

    /** The sine of an angle in degrees, if that is its unit, or else in radians. */
    public static Expr sin(Expr angle) {
        return Operation.of(Operator.SIN, angle);
    }

    public static Expr cos(Expr angle) {
        return Operation.of(Operator.COS, angle);
    }

    public static Expr tan(Expr angle) {
        return Operation.of(Operator.TAN, angle);
    }

    /** The angle, in degrees, of a slope. */
    public static Expr atanDegrees(Expr slope) {
        return Operation.of(Operator.DEGREES, Operation.of(Operator.ATAN, slope));
    }

    public final Unit unit() {
        return unit;
    }

    /**
     * Returns the value when every variable has its nominal value. Put back into a formula it is a constant, on which a
     * distribution has no effect.
     */
    public final double nominal() {
        return nominal;
    }

    /** Returns the nodes that this one is computed from. */
    public abstract List<Expr> operands();

    public final Expr plus(Expr other) {
        return Operation.of(Operator.ADD, this, other);
    }

    public final Expr plus(double other) {
        return plus(constant(other));
    }

    public final Expr minus(Expr other) {
        return Operation.of(Operator.SUBTRACT, this, other);
    }

    public final Expr minus(double other) {
        return minus(constant(other));
    }

    public final Expr times(Expr other) {
        return Operation.of(Operator.MULTIPLY, this, other);
    }

    /** Multiplies by a number, which the sheet writes in front. */
    public final Expr times(double factor) {
        return constant(factor).times(this);
    }

    public final Expr over(Expr other) {
        return Operation.of(Operator.DIVIDE, this, other);
    }

    public final Expr over(double divisor) {
        return over(constant(divisor));
    }

    public final Expr power(double exponent) {
        return Operation.of(Operator.POWER, this, constant(exponent));
    }

    public final Expr power(Expr exponent) {
        return Operation.of(Operator.POWER, this, exponent);
    }

    public final Expr squared() {
        return power(2);
    }

    public final Expr negated() {
        return Operation.of(Operator.NEGATE, this);
    }

    /** Gives 1 where this is less than the other, else 0. */
    public final Expr below(Expr other) {
        return Operation.of(Operator.LESS, this, other);
    }

    /** Gives 1 where this is no more than the other, else 0. */
    public final Expr atMost(Expr other) {
        return Operation.of(Operator.AT_MOST, this, other);
    }

    public final Expr above(Expr other) {
        return Operation.of(Operator.GREATER, this, other);
    }

    public final Expr atLeast(Expr other) {
        return Operation.of(Operator.AT_LEAST, this, other);
    }

    /** The same number in another unit, unconverted: the way in and out of an empirical formula. */
    public final Expr regardedAs(Unit other) {
        return Operation.relabelled(this, other);
    }
}
