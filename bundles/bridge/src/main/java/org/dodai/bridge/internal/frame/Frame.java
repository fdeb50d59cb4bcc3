package org.dodai.bridge.internal.frame;

import java.util.function.Consumer;
import org.dodai.bridge.internal.spring.Skeleton;
import org.dodai.seismic.Accelerogram;

/**
 * The plane frame of a time history. The pier is one spring, deformed by top displacement − sway − rotation × height.
 *
 * @param pier load against deformation
 * @param collapse the deformation at which a run is stopped
 * @param height of the top mass above the pile heads
 * @param footingMass with the lower half of the pier, at the level of the pile heads
 * @param footingInertia against rotation, in t·m²
 */
public record Frame(
        Foundation foundation,
        Skeleton pier,
        double collapse,
        double height,
        double topMass,
        double footingMass,
        double footingInertia) {
    double deadLoad() {
        return (topMass + footingMass) * Accelerogram.GRAVITY;
    }

    /** Returns the first natural period, uncracked and on elastic ground. */
    public double period() {
        return new Shaking(this, Dynamics.DEFAULT).period();
    }

    /** Runs a time history and keeps its peaks. */
    public Response shake(FreeField ground, Dynamics dynamics) {
        return shake(ground, dynamics, instant -> {});
    }

    /** Runs a time history, and shows the observer every step of it. */
    public Response shake(FreeField ground, Dynamics dynamics, Consumer<Instant> observer) {
        return new Shaking(this, dynamics).run(ground, observer);
    }

    /** The frame at one time, relative to the ground at the pile tips. */
    public record Instant(double time, double top, double sway, double rotation, double deformation, double shear) {}
}
