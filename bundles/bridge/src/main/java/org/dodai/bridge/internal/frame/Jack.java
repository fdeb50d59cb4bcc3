package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dodai.bridge.internal.spring.Elastic;
import org.dodai.bridge.internal.spring.Link;
import org.dodai.bridge.internal.spring.Takeda;

/**
 * Displacement control: a stiff spring at the height of the loads' resultant, whose far end is moved. Yield is solved for
 * inside the step in which it happens, so that the coefficient does not move in steps, which FORM could not follow.
 */
final class Jack {
    /** The share of the way to yield that a step aims to cover. */
    private static final double STRIDE = 0.05;

    private static final int STEPS = 400;
    private static final int REFINEMENTS = 60;
    private static final double ACCURACY = 1e-10;

    /** How near to its pull limit a row must be for a step to carry it past. */
    private static final double NEAR = 1e-3;

    private final Foundation foundation;
    private final double weight;
    private final double height;
    private final FrameSystem frame;
    private final Link ram;
    private final double[] ductilities;
    private final double[] settlements;
    private final List<Pushover.Step> curve = new ArrayList<>();

    Jack(Foundation foundation, List<Pushover.Weight> weights) {
        this.foundation = foundation;
        weight = weights.stream().mapToDouble(Pushover.Weight::force).sum();
        height = weights.stream().mapToDouble(w -> w.force() * w.height()).sum() / weight;
        frame = new FrameSystem(foundation, weight, Takeda.EXPONENT);
        ductilities = new double[frame.chains.size()];
        settlements = new double[frame.axial.size()];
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
        commit();
        double at = 0;
        double step = 1e-3 * foundation.diameter();
        double progress = progress();
        double movement = 0;
        for (int i = 0; i < STEPS && moveTo(at + step); i++) {
            double share = shareBeforePullOut();
            if (share < 1 && !moveTo(at + share * step)) {
                break;
            }
            double reached = progress();
            if (reached >= 1) {
                return findYield(at, progress, at + share * step, reached);
            }
            commit();
            record();
            at += share * step;
            double gain = Math.max(reached - progress, movement() - movement) / share;
            step *= STRIDE / Math.max(gain, share < 1 ? STRIDE : STRIDE / 1.5);
            progress = reached;
            movement = movement();
        }
        return end(Pushover.Cause.NOT_CONVERGED);
    }

    /**
     * Returns the share of the trial step after which one more row pulls out, or 1. The footing then turns more freely and
     * the moments at the heads fall, so a step across that point could miss a yield.
     */
    private double shareBeforePullOut() {
        double limit = foundation.axial().pullLimit() / foundation.axial().stiffness();
        double near =
                NEAR * (limit + weight / foundation.piles() / foundation.axial().stiffness());
        double share = 1;
        for (int row = 0; row < settlements.length; row++) {
            double room = settlements[row] + limit;
            double rise = settlements[row] - frame.axial.get(row).spring().deformation();
            if (room > near && rise > room) {
                share = Math.min(share, room / rise);
            }
        }
        return share;
    }

    private void commit() {
        frame.system.commit();
        Arrays.setAll(ductilities, this::ductility);
        Arrays.setAll(settlements, row -> frame.axial.get(row).spring().deformation());
    }

    /** A row that has yielded counts as such even after it has unloaded. */
    private double ductility(int chain) {
        return Math.max(ductilities[chain], frame.chains.get(chain).ductility());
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
        for (int chain = 0; chain < ductilities.length; chain++) {
            least = Math.min(least, ductility(chain));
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
