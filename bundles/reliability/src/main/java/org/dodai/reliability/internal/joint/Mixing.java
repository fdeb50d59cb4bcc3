package org.dodai.reliability.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.dodai.reliability.internal.distribution.Marginal;

/** The map z = L u from independent to correlated normal values. Only the variables that are correlated are in L. */
final class Mixing {
    /** Two variables, by position, and the correlation of their normal images. */
    record Link(int first, int second, double rho) {}

    private final int[] linked;
    private final double[][] lower;

    private Mixing(int[] linked, double[][] lower) {
        this.linked = linked;
        this.lower = lower;
    }

    /** Returns nothing if the correlations cannot hold together. */
    static Optional<Mixing> of(List<Link> links) {
        int[] linked = links.stream()
                .flatMapToInt(link -> IntStream.of(link.first(), link.second()))
                .distinct()
                .sorted()
                .toArray();
        if (linked.length == 0) {
            return Optional.of(new Mixing(linked, new double[0][]));
        }
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(linked.length);
        for (Link link : links) {
            int i = Arrays.binarySearch(linked, link.first());
            int j = Arrays.binarySearch(linked, link.second());
            matrix.setEntry(i, j, link.rho());
            matrix.setEntry(j, i, link.rho());
        }
        try {
            return Optional.of(
                    new Mixing(linked, new CholeskyDecomposition(matrix).getL().getData()));
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
    }

    boolean links(int variable) {
        return Arrays.binarySearch(linked, variable) >= 0;
    }

    /** Returns L u. */
    double[] mix(double[] u) {
        double[] z = u.clone();
        for (int i = 0; i < linked.length; i++) {
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += lower[i][j] * u[linked[j]];
            }
            z[linked[i]] = sum;
        }
        return z;
    }

    /** Mixes columns of samples in place, from the last row up, so that each row still finds the earlier ones unmixed. */
    void mix(double[][] columns, int count) {
        for (int i = linked.length - 1; i > 0; i--) {
            double[] target = columns[linked[i]];
            Marginal.stretch(target, count, 0, lower[i][i]);
            for (int j = 0; j < i; j++) {
                add(target, lower[i][j], columns[linked[j]], count);
            }
        }
    }

    /** Returns L⁻¹ z. */
    double[] unmix(double[] z) {
        double[] u = z.clone();
        for (int i = 0; i < linked.length; i++) {
            for (int j = 0; j < i; j++) {
                u[linked[i]] -= lower[i][j] * u[linked[j]];
            }
            u[linked[i]] /= lower[i][i];
        }
        return u;
    }

    /** Returns Lᵀ v. */
    double[] mixTransposed(double[] v) {
        double[] result = v.clone();
        for (int j = 0; j < linked.length; j++) {
            double sum = 0;
            for (int i = j; i < linked.length; i++) {
                sum += lower[i][j] * v[linked[i]];
            }
            result[linked[j]] = sum;
        }
        return result;
    }

    /** Returns L⁻ᵀ v. */
    double[] unmixTransposed(double[] v) {
        double[] result = v.clone();
        for (int j = linked.length - 1; j >= 0; j--) {
            for (int i = j + 1; i < linked.length; i++) {
                result[linked[j]] -= lower[i][j] * result[linked[i]];
            }
            result[linked[j]] /= lower[j][j];
        }
        return result;
    }

    private static void add(double[] target, double factor, double[] source, int count) {
        if (factor != 0) {
            for (int k = 0; k < count; k++) {
                target[k] += factor * source[k];
            }
        }
    }
}
