package org.dodai.reliability.internal.math;

import java.util.List;

/** Arithmetic on points of standard space. Every result is a new array. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the length, also where the squares would overflow or vanish, as for a margin in extreme units. */
    public static double norm(double[] a) {
        double squares = dot(a, a);
        if (squares > 1e-200 && squares < 1e200) {
            return Math.sqrt(squares);
        }
        double length = 0;
        for (double component : a) {
            length = Math.hypot(length, component);
        }
        return length;
    }

    public static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }

    /** Returns a + factor × b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    public static double[] unit(double[] a) {
        return times(1 / norm(a), a);
    }

    public static double[] axis(int dimension, int index) {
        double[] axis = new double[dimension];
        axis[index] = 1;
        return axis;
    }

    public static double[] of(List<Double> components) {
        return components.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
