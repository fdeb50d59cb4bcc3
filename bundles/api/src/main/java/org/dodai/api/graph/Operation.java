package org.dodai.api.graph;

import java.util.List;
import org.dodai.api.Unit;

/** An operator applied to its operands. */
public final class Operation extends Expr {
    private final Operator operator;
    private final List<Expr> operands;

    private Operation(Operator operator, List<Expr> operands, Unit unit) {
        super(unit, Arithmetic.apply(operator, nominal(operands, 0), nominal(operands, 1), nominal(operands, 2)));
        this.operator = operator;
        this.operands = operands;
    }

    /** Applies any operator, also one that has no method on {@link Expr}. */
    public static Expr of(Operator operator, Expr... operands) {
        if (operands.length != operator.arity()) {
            throw new IllegalArgumentException(operator + " takes " + operator.arity() + " operands");
        }
        boolean takesAngle = operator == Operator.SIN || operator == Operator.COS || operator == Operator.TAN;
        if (takesAngle && operands[0].unit().measuresSameAs(Unit.DEGREE)) {
            return of(operator, of(Operator.RADIANS, operands));
        }
        return new Operation(operator, List.of(operands), unitOf(operator, operands));
    }

    public Operator operator() {
        return operator;
    }

    @Override
    public List<Expr> operands() {
        return operands;
    }

    static Expr relabelled(Expr operand, Unit unit) {
        return new Operation(Operator.SAME, List.of(operand), unit);
    }

    static boolean isPlainNumber(Expr expr) {
        return expr instanceof Constant && expr.unit().measuresSameAs(Unit.ONE);
    }

    Expr with(List<Expr> newOperands) {
        return new Operation(operator, newOperands, unit());
    }

    private static double nominal(List<Expr> operands, int index) {
        return index < operands.size() ? operands.get(index).nominal() : 0;
    }

    private static Unit unitOf(Operator operator, Expr[] x) {
        return switch (operator) {
            case ADD, SUBTRACT, MIN, MAX, DEFINED_OR -> common(operator, x[0], x[1]);
            case IF -> common(operator, x[1], x[2]);
            case MULTIPLY -> x[0].unit().times(x[1].unit());
            case DIVIDE -> x[0].unit().per(x[1].unit());
            case POWER -> x[1] instanceof Constant ? x[0].unit().power(x[1].nominal()) : pure(operator, x);
            case SQRT -> x[0].unit().power(0.5);
            case NEGATE, ABS, SAME -> x[0].unit();
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, ATAN2 -> {
                common(operator, x[0], x[1]);
                yield Unit.ONE;
            }
            case RADIANS -> x[0].unit().measuresSameAs(Unit.DEGREE) ? Unit.ONE : pure(operator, x);
            case DEGREES -> pure(operator, x).times(Unit.DEGREE);
            case EXP, LN, LOG10, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH -> pure(operator, x);
        };
    }

    private static Unit common(Operator operator, Expr a, Expr b) {
        if (isPlainNumber(a)) {
            return b.unit();
        }
        if (isPlainNumber(b) || a.unit().measuresSameAs(b.unit())) {
            return a.unit();
        }
        throw new IllegalArgumentException("'" + operator.symbol() + "' cannot join " + a.unit() + " and " + b.unit());
    }

    private static Unit pure(Operator operator, Expr[] operands) {
        for (Expr operand : operands) {
            if (!operand.unit().measuresSameAs(Unit.ONE)) {
                throw new IllegalArgumentException(
                        "'" + operator.symbol() + "' needs a pure number, not one in " + operand.unit());
            }
        }
        return Unit.ONE;
    }
}
