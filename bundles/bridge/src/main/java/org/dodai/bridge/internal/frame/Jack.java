package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.List;
import org.dodai.bridge.internal.spring.Elastic;
import org.dodai.bridge.internal.spring.Link;
import org.dodai.bridge.internal.spring.Takeda;

/**
 * Displacement control: a stiff spring at the height of the loads' resultant, whose far end is moved. Yield is solved for
 * inside the step in which it happens, so that the coefficient is a continuous function of the inputs, as FORM needs.
 */
final class Jack {
    /** The share of the way to yield that a step aims to cover. */
    private static final double STRIDE = 0.05;

    private static final int STEPS = 400;
    private static final int REFINEMENTS = 60;
    private static final double ACCURACY = 1e-10;

    private final Foundation foundation;
    private final double weight;
    private final double height;
    private final FrameSystem frame;
    private final Link ram;
    private final List<Pushover.Step> curve = new ArrayList<>();

    Jack(Foundation foundation, List<Pushover.Weight> weights) {
        this.foundation = foundation;
        weight = weights.stream().mapToDouble(Pushover.Weight::force).sum();
        height = weights.stream().mapToDouble(w -> w.force() * w.height()).sum() / weight;
        frame = new FrameSystem(foundation, weight, Takeda.EXPONENT);
        // The whole weight shortens the ram by a hundredth of a diameter: stiff, yet not so as to cost digits.
        double stiffness = 100 * weight / foundation.diameter();
        frame.system.link(new Elastic(stiffness), 1, frame.top, 1, -1, -height);
        ram = frame.system.link(new Elastic(stiffness), 1, frame.top, 1, 0, 0);
    }

    Pushover push() {
        curve.add(new Pushover.Step(0, 0, 0));
        if (!frame.settle()) {
            return end(Pushover.Cause.DEAD_LOAD);
        }
        double at = 0;
        double progress = progress();
        double step = 1e-3 * foundation.diameter();
        for (int i = 0; i < STEPS; i++) {
            if (!moveTo(at + step)) {
                break;
            }
            double reached = progress();
            if (reached >= 1) {
                return findYield(at, progress, at + step, reached);
            }
            frame.system.commit();
            record();
            at += step;
            step *= STRIDE / Math.max(reached - progress, STRIDE / 1.5);
            progress = reached;
        }
        return end(Pushover.Cause.NOT_CONVERGED);
    }

    /** The Illinois method, each trial starting from the last committed step. */
    private Pushover findYield(double before, double progressBefore, double after, double progressAfter) {
        double kept = before;
        double keptExcess = progressBefore - 1;
        double last = after;
        double lastExcess = progressAfter - 1;
        for (int i = 0; i < REFINEMENTS; i++) {
            if (Math.abs(lastExcess) <= ACCURACY || Math.abs(last - kept) <= ACCURACY * last) {
                record();
                return end(cause());
            }
            double next = last - lastExcess * (last - kept) / (lastExcess - keptExcess);
            if (!moveTo(next)) {
                break;
            }
            double excess = progress() - 1;
            if (excess * lastExcess < 0) {
                kept = last;
                keptExcess = lastExcess;
            } else {
                keptExcess /= 2;
            }
            last = next;
            lastExcess = excess;
        }
        return end(Pushover.Cause.NOT_CONVERGED);
    }

    private boolean moveTo(double displacement) {
        ram.moveSupport(displacement);
        return frame.system.balance();
    }

    /** Returns a measure that reaches 1 when the foundation yields. */
    private double progress() {
        return Math.max(Math.max(bending(), pushing()), movement());
    }

    private Pushover.Cause cause() {
        if (movement() > Math.max(bending(), pushing())) {
            return Pushover.Cause.GROUND_GIVES_WAY;
        }
        return bending() > pushing() ? Pushover.Cause.PILES_YIELD : Pushover.Cause.PUSH_LIMIT;
    }

    private double bending() {
        double least = Double.POSITIVE_INFINITY;
        for (PileChain chain : frame.chains) {
            least = Math.min(least, chain.ductility());
        }
        return least;
    }

    /** Counted from the dead load, so that the steps are as many however much of the limit that takes. */
    private double pushing() {
        double most = 0;
        for (Link link : frame.axial) {
            most = Math.max(most, link.spring().deformation());
        }
        double share = weight / foundation.piles();
        return (most * foundation.axial().stiffness() - share)
                / (foundation.axial().pushLimit() - share);
    }

    private double movement() {
        return Math.max(
                Math.abs(frame.system.displacement(frame.sway)) / (Pushover.SWAY_LIMIT * foundation.diameter()),
                Math.abs(frame.system.displacement(frame.rotation)) / Pushover.ROTATION_LIMIT);
    }

    private void record() {
        curve.add(new Pushover.Step(
                -ram.spring().force() / weight,
                frame.system.displacement(frame.sway),
                frame.system.displacement(frame.rotation)));
    }

    private Pushover end(Pushover.Cause cause) {
        return new Pushover(cause, curve, frame.forces());
    }
}
