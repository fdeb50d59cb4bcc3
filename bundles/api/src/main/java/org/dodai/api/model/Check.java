package org.dodai.api.model;

import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A comparison of capacity with demand. Its limit state is capacity − demand ≤ 0: the required factor is a design margin,
 * and no part of the failure event.
 */
public final class Check {
    private final String name;
    private final Text label;
    private final Expr capacity;
    private final Expr demand;
    private final Expr margin;
    private final double required;
    private final Text clause;
    private final Form form;
    private final @Nullable Sides factored;

    private record Sides(Expr capacity, Expr demand) {}

    private enum Form {
        COLLAPSE,
        ALLOWABLE,
        MARGIN
    }

    private Check(
            String name,
            Text label,
            Expr capacity,
            Expr demand,
            double required,
            Text clause,
            Form form,
            @Nullable Sides factored) {
        this.name = name;
        this.label = label;
        this.capacity = capacity;
        this.demand = demand;
        this.margin = form == Form.MARGIN ? capacity : capacity.minus(demand);
        this.required = required;
        this.clause = clause;
        this.form = form;
        this.factored = factored;
    }

    /** A check whose required factor is 1 until {@link #requiring} says otherwise. */
    public static Check of(String name, Text label, Expr capacity, Expr demand) {
        return new Check(name, label, capacity, demand, 1, Text.EMPTY, Form.COLLAPSE, null);
    }

    /** A bare limit state, which fails where the margin is zero or less. It has no factor. */
    public static Check ofMargin(String name, Text label, Expr margin) {
        return new Check(name, label, margin, Expr.constant(0), 1, Text.EMPTY, Form.MARGIN, null);
    }

    /** The same check of other formulas. A bare limit state takes its margin from the first. */
    public Check with(Expr newCapacity, Expr newDemand) {
        return new Check(name, label, newCapacity, newDemand, required, clause, form, null);
    }

    /** Verifies the check on values that carry a code's load and resistance factors. The limit state stays the unfactored one. */
    public Check factored(Expr designCapacity, Expr designDemand) {
        return new Check(
                name, label, capacity, demand, required, clause, form, new Sides(designCapacity, designDemand));
    }

    /** The same check on the two sides of its limit state. */
    public Check unfactored() {
        return factored == null ? this : with(capacity, demand);
    }

    public Check requiring(double factor) {
        return new Check(name, label, capacity, demand, factor, clause, form, factored);
    }

    public Check clause(Text source) {
        return new Check(name, label, capacity, demand, required, source, form, factored);
    }

    /** Marks the capacity as an allowable value, such as B/6, so that reports say that its β is not one of collapse. */
    public Check asAllowable() {
        return new Check(name, label, capacity, demand, required, clause, Form.ALLOWABLE, factored);
    }

    public String name() {
        return name;
    }

    public Text label() {
        return label;
    }

    public Expr capacity() {
        return factored == null ? capacity : factored.capacity();
    }

    public Expr demand() {
        return factored == null ? demand : factored.demand();
    }

    /** Returns the limit-state function, the unfactored capacity − demand. */
    public Expr margin() {
        return margin;
    }

    public double required() {
        return required;
    }

    public Text clause() {
        return clause;
    }

    public boolean isAllowable() {
        return form == Form.ALLOWABLE;
    }

    public boolean hasFactor() {
        return form != Form.MARGIN;
    }

    /** Returns capacity over demand at nominal values: infinite where nothing acts, and NaN where it has no meaning. */
    public double factor() {
        if (!hasFactor() || !Double.isFinite(capacity().nominal())) {
            return Double.NaN;
        }
        if (demand().nominal() <= 0) {
            return capacity().nominal() > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return capacity().nominal() / demand().nominal();
    }

    /** Whether the check is met at nominal values. What is undefined, or has no capacity, never is. */
    public boolean passes() {
        if (!Double.isFinite(margin.nominal())) {
            return false;
        }
        if (!hasFactor()) {
            return margin.nominal() > 0;
        }
        // A design that is exactly on the limit must not fail by the rounding of its last bit.
        return factor() >= required * (1 - 1e-12);
    }
}
