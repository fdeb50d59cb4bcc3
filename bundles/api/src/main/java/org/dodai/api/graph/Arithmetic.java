package org.dodai.api.graph;

/** What each operator computes, and its derivatives. Nominal, single and block evaluation all agree with this. */
final class Arithmetic {
    static final double RADIANS_PER_DEGREE = Math.PI / 180;
    static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    private Arithmetic() {}

    static double apply(Operator operator, double a, double b, double c) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> power(a, b);
            case NEGATE -> -a;
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case GREATER -> truth(a > b, a, b);
            case AT_LEAST -> truth(a >= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case IF -> choose(a, b, c);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> BlockMath.exp(a);
            case LN -> BlockMath.ln(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case RADIANS -> a * RADIANS_PER_DEGREE;
            case DEGREES -> a * DEGREES_PER_RADIAN;
            case DEFINED_OR -> Double.isNaN(a) ? b : a;
            case SAME -> a;
        };
    }

    /** The derivative of the result y by one operand. At a kink it is that of one side. */
    static double slope(Operator operator, int operand, double a, double b, double y) {
        boolean first = operand == 0;
        return switch (operator) {
            case ADD, SAME -> 1;
            case SUBTRACT -> first ? 1 : -1;
            case MULTIPLY -> first ? b : a;
            case DIVIDE -> first ? 1 / b : -y / b;
            case POWER -> powerSlope(first, a, b, y);
            case NEGATE -> -1;
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> 0;
            case IF -> operand == (a != 0 ? 1 : 2) ? 1 : 0;
            case MIN -> first == (a <= b) ? 1 : 0;
            case MAX -> first == (a >= b) ? 1 : 0;
            case DEFINED_OR -> first == Double.isNaN(a) ? 0 : 1;
            case ABS -> a < 0 ? -1 : 1;
            case SQRT -> 0.5 / y;
            case EXP -> y;
            case LN -> 1 / a;
            case LOG10 -> 1 / (a * Math.log(10));
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + y * y;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case ATAN2 -> (first ? b : -a) / (a * a + b * b);
            case SINH -> Math.cosh(a);
            case COSH -> Math.sinh(a);
            case TANH -> 1 - y * y;
            case RADIANS -> RADIANS_PER_DEGREE;
            case DEGREES -> DEGREES_PER_RADIAN;
        };
    }

    /** Whether a power is taken by multiplying, which is many times faster than the general function. */
    static boolean isSmallWhole(double exponent) {
        return exponent != 0 && Math.abs(exponent) <= 8 && exponent == Math.rint(exponent);
    }

    static double choose(double condition, double then, double otherwise) {
        if (Double.isNaN(condition)) {
            return Double.NaN;
        }
        return condition != 0 ? then : otherwise;
    }

    static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }

    private static double power(double base, double exponent) {
        if (isSmallWhole(exponent)) {
            double product = base;
            for (int i = 1; i < Math.abs(exponent); i++) {
                product *= base;
            }
            return exponent > 0 ? product : 1 / product;
        }
        if (exponent == 0.5) {
            return Math.sqrt(base);
        }
        // Math.pow(NaN, 0) is 1, which would turn "undefined" into a number.
        return Double.isNaN(base) ? base : Math.pow(base, exponent);
    }

    private static double powerSlope(boolean byBase, double base, double exponent, double y) {
        if (byBase) {
            return exponent == 0 ? 0 : exponent * Math.pow(base, exponent - 1);
        }
        return y == 0 ? 0 : y * Math.log(base);
    }
}
