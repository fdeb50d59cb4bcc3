package org.dodai.bridge.internal.spring;

/** Newmark's average-acceleration method (γ = 1/2, β = 1/4). A step that fails is halved, down to 1/64 of it. */
public final class Newmark {
    private static final int HALVINGS = 6;

    private final SpringSystem system;
    private final Excitation excitation;
    private final double dt;
    private final double[] committed;
    private final double[] velocity;
    private final double[] acceleration;
    private int steps;
    private int halved;

    /** What drives the system. */
    @FunctionalInterface
    public interface Excitation {
        /** Sets the loads and moves the supports for a time, counted in steps: it has a fraction when one is halved. */
        void apply(double step);
    }

    /** Starts at rest from the committed state, with the acceleration that the first loads give. */
    public Newmark(SpringSystem system, double dt, Excitation excitation) {
        this.system = system;
        this.excitation = excitation;
        this.dt = dt;
        committed = system.displacement.clone();
        velocity = new double[system.size];
        excitation.apply(0);
        acceleration = system.unbalanced();
        for (int i = 0; i < system.size; i++) {
            acceleration[i] = system.mass[i] > 0 ? acceleration[i] / system.mass[i] : 0;
        }
    }

    /** Takes and commits one step, and says whether it converged. If it did not, the analysis cannot go on. */
    public boolean step() {
        return advance(steps++, 1, HALVINGS);
    }

    public double acceleration(int node) {
        return acceleration[node];
    }

    /** Returns how many times a step had to be halved. */
    public int halvings() {
        return halved;
    }

    private boolean advance(double from, double share, int halvings) {
        double h = share * dt;
        excitation.apply(from + share);
        for (int i = 0; i < system.size; i++) {
            double drifted = committed[i] + h * velocity[i];
            system.coasting[i] = drifted + h * h / 4 * acceleration[i];
            system.displacement[i] = drifted;
        }
        if (!system.balance(2 / h)) {
            if (halvings == 0) {
                return false;
            }
            halved++;
            return advance(from, share / 2, halvings - 1) && advance(from + share / 2, share / 2, halvings - 1);
        }
        system.commit();
        double perStep = 2 / h;
        for (int i = 0; i < system.size; i++) {
            double now = system.displacement[i];
            acceleration[i] = perStep * perStep * (now - system.coasting[i]);
            velocity[i] = perStep * (now - committed[i]) - velocity[i];
            committed[i] = now;
        }
        return true;
    }
}
