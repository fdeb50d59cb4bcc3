package org.dodai.api.graph;

/**
 * The loop for each operator over a block. Each is written out, because the JIT vectorises a loop only when its body is
 * the bare operation. The output may be one of the inputs.
 */
final class Loops {
    interface Loop {
        void run(int count);
    }

    private Loops() {}

    static boolean takesScalar(Operator operator) {
        return switch (operator) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> true;
            default -> false;
        };
    }

    static Loop scalarFirst(Operator operator, double a, double[] b, double[] out) {
        return switch (operator) {
            case SUBTRACT ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a - b[i];
                    }
                };
            case DIVIDE ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a / b[i];
                    }
                };
            default -> scalarSecond(operator, b, a, out);
        };
    }

    static Loop scalarSecond(Operator operator, double[] a, double b, double[] out) {
        return switch (operator) {
            case ADD ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] + b;
                    }
                };
            case MULTIPLY ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] * b;
                    }
                };
            case DIVIDE ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] / b;
                    }
                };
            case SUBTRACT -> scalarSecond(Operator.ADD, a, -b, out);
            default -> throw new IllegalArgumentException(operator + " has no scalar form");
        };
    }

    static Loop columns(Operator operator, double[][] operands, double[] out, BlockMath math) {
        double[] a = operands[0];
        double[] b = operands.length > 1 ? operands[1] : a;
        double[] c = operands[operands.length - 1];
        return switch (operator) {
            case ADD ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] + b[i];
                    }
                };
            case SUBTRACT ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] - b[i];
                    }
                };
            case MULTIPLY ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] * b[i];
                    }
                };
            case DIVIDE ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = a[i] / b[i];
                    }
                };
            case NEGATE ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = -a[i];
                    }
                };
            case MIN ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.min(a[i], b[i]);
                    }
                };
            case MAX ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.max(a[i], b[i]);
                    }
                };
            case ABS ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.abs(a[i]);
                    }
                };
            case SQRT ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.sqrt(a[i]);
                    }
                };
            case SIN ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.sin(a[i]);
                    }
                };
            case COS ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Math.cos(a[i]);
                    }
                };
            case IF ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Arithmetic.choose(a[i], b[i], c[i]);
                    }
                };
            case LESS ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Arithmetic.truth(a[i] < b[i], a[i], b[i]);
                    }
                };
            case AT_MOST ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Arithmetic.truth(a[i] <= b[i], a[i], b[i]);
                    }
                };
            case GREATER -> columns(Operator.LESS, new double[][] {b, a}, out, math);
            case AT_LEAST -> columns(Operator.AT_MOST, new double[][] {b, a}, out, math);
            case EXP -> n -> math.exp(a, out, n);
            case LN -> n -> math.ln(a, out, n);
            default ->
                n -> {
                    for (int i = 0; i < n; i++) {
                        out[i] = Arithmetic.apply(operator, a[i], b[i], c[i]);
                    }
                };
        };
    }

    static Loop kernel(Kernel kernel, double[][] in, double[][] out) {
        double[] arguments = new double[in.length];
        double[] results = new double[out.length];
        return n -> {
            for (int i = 0; i < n; i++) {
                for (int k = 0; k < in.length; k++) {
                    arguments[k] = in[k][i];
                }
                KernelCall.evaluate(kernel, arguments, results);
                for (int k = 0; k < out.length; k++) {
                    out[k][i] = results[k];
                }
            }
        };
    }
}
