package org.dodai.bridge.internal.spring;

import java.util.Arrays;

/**
 * Lumped masses joined by {@link Link links}, and Newton's method to balance them. It serves one analysis on one thread, and
 * allocates nothing while it runs.
 *
 * <p>No spring's force falls as it stretches, so each step minimises a convex energy. A search along Newton's direction
 * therefore stops the cycling between branches to which piecewise linear springs are prone.
 */
public final class SpringSystem {
    private static final int ITERATIONS = 40;
    private static final int SEARCHES = 30;
    private static final double OVERSHOOT = 0.3;
    private static final double ROUNDING = 1e-13;

    final int size;
    final double[] mass;
    final double[] load;
    final double[] displacement;
    /** Where each mass would be at the end of the step if no force acted on it. */
    final double[] coasting;

    private final int[] parents;
    private final double tolerance;
    private final TreeMatrix matrix;
    private final double[] residual;
    private final double[] direction;
    private Link[] links = new Link[16];
    private int linkCount;
    private double perStep;

    /**
     * Makes a system with no links yet.
     *
     * @param parents of each unknown, always a later one; that of the last is the number of unknowns
     * @param tolerance the force that may be left unbalanced on an unknown
     */
    public SpringSystem(int[] parents, double tolerance) {
        size = parents.length;
        this.parents = Arrays.copyOf(parents, size + 1);
        this.parents[size] = size;
        this.tolerance = tolerance;
        matrix = new TreeMatrix(this.parents);
        mass = new double[size + 1];
        load = new double[size + 1];
        displacement = new double[size + 1];
        coasting = new double[size + 1];
        residual = new double[size + 1];
        direction = new double[size + 1];
    }

    /** Adds {@code count} like springs, each stretched by a × a node + b × its parent + c × its grandparent. */
    public Link link(Spring spring, double count, int node, double a, double b, double c) {
        if (linkCount == links.length) {
            links = Arrays.copyOf(links, 2 * linkCount);
        }
        Link link = new Link(spring, count, node, parents, a, b, c);
        links[linkCount++] = link;
        return link;
    }

    public void addMass(int node, double added) {
        mass[node] += added;
    }

    public double mass(int node) {
        return mass[node];
    }

    public void setLoad(int node, double force) {
        load[node] = force;
    }

    /** Returns a displacement of the last trial. */
    public double displacement(int node) {
        return displacement[node];
    }

    /** Seeks static equilibrium from the committed state, and says whether it was found. Nothing is committed. */
    public boolean balance() {
        return balance(0);
    }

    /** Accepts the last trial. */
    public void commit() {
        for (int i = 0; i < linkCount; i++) {
            links[i].commit(perStep);
        }
    }

    /** Returns the lowest circular frequency in which a node takes part, by inverse iteration. Call it while at rest. */
    public double lowestFrequency(int node) {
        stiffen();
        double[] shape = new double[size + 1];
        shape[node] = 1;
        double squared = 0;
        for (int pass = 0; pass < 200; pass++) {
            for (int i = 0; i < size; i++) {
                direction[i] = mass[i] * shape[i];
            }
            matrix.solve(direction);
            double stiffness = 0;
            double inertia = 0;
            for (int i = 0; i < size; i++) {
                stiffness += direction[i] * mass[i] * shape[i];
                inertia += direction[i] * mass[i] * direction[i];
            }
            double before = squared;
            squared = stiffness / inertia;
            if (Math.abs(squared - before) <= 1e-12 * squared) {
                break;
            }
            for (int i = 0; i < size; i++) {
                shape[i] = direction[i] * squared;
            }
        }
        return Math.sqrt(squared);
    }

    /** Returns the force that the links leave unbalanced on each unknown while nothing moves. */
    double[] unbalanced() {
        evaluate();
        return residual.clone();
    }

    /** Iterates from the present displacements. {@code twoOverStep} is 2 / Δt, or 0 for statics. */
    boolean balance(double twoOverStep) {
        if (twoOverStep != perStep) {
            perStep = twoOverStep;
            matrix.clear();
            for (int i = 0; i < size; i++) {
                matrix.add(i, 1, 0, 0, mass[i] * perStep * perStep);
            }
            for (int i = 0; i < linkCount; i++) {
                links[i].forgetMatrix();
            }
        }
        evaluate();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            stiffen();
            System.arraycopy(residual, 0, direction, 0, size);
            matrix.solve(direction);
            double descent = work();
            if (!Double.isFinite(descent)) {
                return false;
            }
            advance(1);
            if (isBalanced() || isLostInRounding()) {
                return true;
            }
            shorten(descent);
        }
        return false;
    }

    /** If the full step went well past the least energy, goes back near it by the Illinois method. */
    private void shorten(double descent) {
        double near = 0;
        double nearWork = descent;
        double far = 1;
        double farWork = work();
        double at = 1;
        if (farWork >= -OVERSHOOT * descent) {
            return;
        }
        for (int i = 0; i < SEARCHES; i++) {
            double next = near + (far - near) * nearWork / (nearWork - farWork);
            advance(next - at);
            at = next;
            double work = work();
            if (Math.abs(work) <= OVERSHOOT * descent) {
                return;
            }
            if (work > 0) {
                near = at;
                nearWork = work;
                farWork /= 2;
            } else {
                far = at;
                farWork = work;
                nearWork /= 2;
            }
        }
    }

    private void advance(double share) {
        for (int i = 0; i < size; i++) {
            displacement[i] += share * direction[i];
        }
        evaluate();
    }

    private void evaluate() {
        double inertia = perStep * perStep;
        for (int i = 0; i < size; i++) {
            residual[i] = load[i] - inertia * mass[i] * (displacement[i] - coasting[i]);
        }
        for (int i = 0; i < linkCount; i++) {
            links[i].resist(displacement, perStep, residual);
        }
    }

    private void stiffen() {
        for (int i = 0; i < linkCount; i++) {
            links[i].stiffen(matrix, perStep);
        }
    }

    private double work() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += direction[i] * residual[i];
        }
        return sum;
    }

    private boolean isBalanced() {
        for (int i = 0; i < size; i++) {
            if (!(Math.abs(residual[i]) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** On a very fine mesh the last digit of a displacement is worth more force than the tolerance. */
    private boolean isLostInRounding() {
        double change = 0;
        double total = 0;
        for (int i = 0; i < size; i++) {
            change += Math.abs(direction[i]);
            total += Math.abs(displacement[i]);
        }
        return change <= ROUNDING * total;
    }
}
