package org.dodai.bridge.internal.spring;

import java.util.Arrays;

/**
 * A symmetric matrix of five diagonals that may branch. The unknowns form a tree, each numbered before its parent and
 * coupled only to its parent and grandparent, as the nodes of piles that meet in a footing are. Eliminating from the leaves
 * then fills nothing in, so LDLᵀ takes a time in proportion to the unknowns.
 *
 * <p>Vectors have one spare entry at the end, which stands for the fixed ground and is the parent of the root.
 */
final class TreeMatrix {
    private final int size;
    private final int[] parent;
    private final int[] grandparent;
    private final double[] diagonal;
    private final double[] toParent;
    private final double[] toGrandparent;
    private final double[] inversePivot;
    private final double[] parentFactor;
    private final double[] grandparentFactor;
    private boolean factored;

    /** The last entry of {@code parent} is the ground's, and points to itself. */
    TreeMatrix(int[] parent) {
        size = parent.length - 1;
        this.parent = parent.clone();
        grandparent = Arrays.stream(parent).map(node -> parent[node]).toArray();
        diagonal = new double[size + 1];
        toParent = new double[size + 1];
        toGrandparent = new double[size + 1];
        inversePivot = new double[size + 1];
        parentFactor = new double[size + 1];
        grandparentFactor = new double[size + 1];
    }

    void clear() {
        Arrays.fill(diagonal, 0);
        Arrays.fill(toParent, 0);
        Arrays.fill(toGrandparent, 0);
        factored = false;
    }

    /** Adds k v vᵀ, where v is a at a node, b at its parent and c at its grandparent. */
    void add(int node, double a, double b, double c, double k) {
        diagonal[node] += k * a * a;
        diagonal[parent[node]] += k * b * b;
        diagonal[grandparent[node]] += k * c * c;
        toParent[node] += k * a * b;
        toGrandparent[node] += k * a * c;
        toParent[parent[node]] += k * b * c;
        factored = false;
    }

    /** Replaces a right-hand side with the solution. */
    void solve(double[] x) {
        if (!factored) {
            factor();
        }
        for (int i = 0; i < size; i++) {
            double value = x[i];
            x[parent[i]] -= parentFactor[i] * value;
            x[grandparent[i]] -= grandparentFactor[i] * value;
        }
        x[size] = 0;
        for (int i = size - 1; i >= 0; i--) {
            x[i] = x[i] * inversePivot[i] - grandparentFactor[i] * x[grandparent[i]] - parentFactor[i] * x[parent[i]];
        }
    }

    private void factor() {
        System.arraycopy(diagonal, 0, inversePivot, 0, size + 1);
        System.arraycopy(toParent, 0, parentFactor, 0, size + 1);
        for (int i = 0; i < size; i++) {
            double inverse = 1 / inversePivot[i];
            double near = parentFactor[i];
            double far = toGrandparent[i];
            inversePivot[i] = inverse;
            parentFactor[i] = near * inverse;
            grandparentFactor[i] = far * inverse;
            inversePivot[parent[i]] -= near * near * inverse;
            parentFactor[parent[i]] -= near * far * inverse;
            inversePivot[grandparent[i]] -= far * far * inverse;
        }
        factored = true;
    }
}
