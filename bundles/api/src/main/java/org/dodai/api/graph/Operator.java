package org.dodai.api.graph;

/** The operators of a formula. Comparisons give 1 or 0, and trigonometry is in radians. */
public enum Operator {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    IF("if", 3),
    MIN("min", 2),
    MAX("max", 2),
    ABS("abs", 1),
    SQRT("sqrt", 1),
    EXP("exp", 1),
    LN("ln", 1),
    LOG10("log10", 1),
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ASIN("asin", 1),
    ACOS("acos", 1),
    ATAN("atan", 1),
    ATAN2("atan2", 2),
    SINH("sinh", 1),
    COSH("cosh", 1),
    TANH("tanh", 1),
    /** The first operand, or the second where the first is undefined. */
    DEFINED_OR("defined_or", 2),
    /** Degrees to radians. */
    RADIANS("radians", 1),
    /** Radians to degrees. */
    DEGREES("degrees", 1),
    /** The operand itself, under another unit. */
    SAME("", 1);

    private final String symbol;
    private final int arity;

    Operator(String symbol, int arity) {
        this.symbol = symbol;
        this.arity = arity;
    }

    /** Returns the sign or function name as it is typed. */
    public String symbol() {
        return symbol;
    }

    int arity() {
        return arity;
    }
}
