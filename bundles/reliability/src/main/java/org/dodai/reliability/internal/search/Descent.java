package org.dodai.reliability.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.space.Surface;

/**
 * Walks from a start to a point of one branch that is locally nearest to the origin. It is sequential quadratic
 * programming: with one formula and no memory a step is that of Hasofer, Lind, Rackwitz and Fiessler, and the BFGS memory
 * makes it converge quickly on a curved surface too.
 */
final class Descent {
    /** Why a walk ended without a point. */
    enum Setback {
        UNDEFINED,
        FLAT,
        /** It left the radius within which a point could matter, or came to one that is known. */
        ABANDONED,
        STALLED
    }

    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 20;
    private static final double LONGEST_STEP = 4;

    private final Surface surface;
    private final Predicate<double[]> abandon;
    private final boolean noisy;
    private final List<UnaryOperator<double[]>> memory = new ArrayList<>();
    private Setback setback = Setback.STALLED;

    Descent(Surface surface, Predicate<double[]> abandon) {
        this.surface = surface;
        this.abandon = abandon;
        noisy = surface.isOpaque();
    }

    Setback setback() {
        return setback;
    }

    Optional<Found> from(double[] start) {
        double[] values = surface.values(start);
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            return giveUp(Setback.UNDEFINED);
        }
        Tangent here = new Tangent(surface, start, values);
        for (int step = 0; step < (noisy ? MOST_STEPS / 4 : MOST_STEPS); step++) {
            Optional<Projection> nearest = Projection.of(new double[start.length], here.planes);
            if (here.flat || nearest.isEmpty()) {
                return giveUp(here.flat && step == 0 ? Setback.FLAT : Setback.STALLED);
            }
            double gap = Vectors.distance(nearest.get().point, here.u);
            double scale = Math.max(1, Vectors.norm(here.u));
            boolean onSurface = here.violation(here.values) < (noisy ? 0.01 : 1e-6);
            if (gap < (noisy ? 0.01 : 1e-7) * scale && onSurface) {
                return Optional.of(new Found(surface, here, nearest.get()));
            }
            Optional<Tangent> next = advance(here);
            if (next.isEmpty() && !memory.isEmpty()) {
                memory.clear();
                next = advance(here);
            }
            if (next.isEmpty()) {
                // Rounding or noise hides any further gain. The error in β is of the order of the gap squared.
                boolean near =
                        gap < (noisy ? 0.06 : 1e-3) * scale && here.violation(here.values) < (noisy ? 0.03 : 1e-5);
                return near ? Optional.of(new Found(surface, here, nearest.get())) : giveUp(Setback.STALLED);
            }
            here = next.get();
            if (abandon.test(here.u)) {
                return giveUp(Setback.ABANDONED);
            }
        }
        return giveUp(Setback.STALLED);
    }

    private Optional<Tangent> advance(Tangent here) {
        double[] u = here.u;
        Optional<Projection> solved =
                Projection.of(Vectors.plus(u, -1, inverseHessian(u)), here.planes, this::inverseHessian);
        if (solved.isEmpty()) {
            return Optional.empty();
        }
        double[] step = Vectors.plus(solved.get().point, -1, u);
        double[] multipliers = solved.get().multipliers;
        double penalty = 2 * Math.max(Arrays.stream(multipliers).max().orElse(0), Vectors.norm(u));
        double merit = merit(here, u, here.values, penalty);
        double gain = Math.min(0, Vectors.dot(u, step) - penalty * here.violation(here.values));
        double share = Math.min(1, Math.max(LONGEST_STEP, Vectors.norm(u)) / Vectors.norm(step));
        for (int halving = 0; halving < (noisy ? 5 : MOST_HALVINGS); halving++, share /= 2) {
            double enough = merit + 1e-4 * share * gain;
            double[] trial = Vectors.plus(u, share, step);
            double[] values = surface.values(trial);
            if (!(merit(here, trial, values, penalty) < enough)
                    && share == 1
                    && Arrays.stream(values).allMatch(Double::isFinite)) {
                // A good step along a curved surface leaves it; go back to it before judging the step.
                trial = Projection.of(trial, here.through(trial, values))
                        .map(back -> back.point)
                        .orElse(trial);
                values = surface.values(trial);
            }
            if (merit(here, trial, values, penalty) < enough) {
                Tangent next = new Tangent(surface, trial, values);
                remember(here, next, here.weights(multipliers));
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private static double merit(Tangent here, double[] u, double[] values, double penalty) {
        return Vectors.dot(u, u) / 2 + penalty * here.violation(values);
    }

    /** Adds a BFGS update of the Lagrangian's inverse Hessian, unless the curvature seen would spoil it. */
    private void remember(Tangent from, Tangent to, double[] weights) {
        double[] s = Vectors.plus(to.u, -1, from.u);
        double[] y = Vectors.plus(s, 1, Vectors.plus(to.gradient(weights), -1, from.gradient(weights)));
        double curvature = Vectors.dot(s, y);
        boolean sound = curvature > 0.1 * Vectors.norm(s) * Vectors.norm(y) && curvature > 1e-3 * Vectors.dot(s, s);
        if (!sound || (noisy && Vectors.norm(s) < 0.1)) {
            return;
        }
        UnaryOperator<double[]> before = memory.isEmpty() ? UnaryOperator.identity() : memory.get(memory.size() - 1);
        memory.add(v -> {
            double along = Vectors.dot(s, v) / curvature;
            double[] inner = before.apply(Vectors.plus(v, -along, y));
            return Vectors.plus(inner, along - Vectors.dot(y, inner) / curvature, s);
        });
    }

    private double[] inverseHessian(double[] v) {
        return memory.isEmpty() ? v : memory.get(memory.size() - 1).apply(v);
    }

    private Optional<Found> giveUp(Setback cause) {
        setback = cause;
        return Optional.empty();
    }
}
