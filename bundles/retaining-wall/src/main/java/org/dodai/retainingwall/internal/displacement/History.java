package org.dodai.retainingwall.internal.displacement;

import org.dodai.seismic.Accelerogram;

/**
 * Steps a {@link MacroElement} through one motion. Each step is implicit: it finds the reaction on the yield surface whose
 * direction of flow is that of the new velocity. So there are no springs to stiffen, and no limit on the step for stability.
 */
public final class History {
    private static final int MOST_ITERATIONS = 25;
    private static final int MOST_HALVINGS = 8;
    /** The seconds that a wall has to come to rest after the motion. */
    private static final double RUN_OUT = 120;

    private final MacroElement wall;
    private final MacroElement.Footing footing;
    private final double mass;
    private final double massY;
    private final double massX;
    private final double polar;

    // The flow is (cos / μ, 2 c1 V / Vmax, sin / (ψ B)); these are its three factors.
    private final double slides;
    private final double sinks;
    private final double tilts;

    private double sliding;
    private double settlement;
    private double tilt;
    private double slidingRate;
    private double settlementRate;
    private double tiltRate;

    // The last point on the surface, and the plastic multiplier, which is 0 at rest. A trial that fails leaves them
    // alone.
    private double cos;
    private double sin;
    private double reaction;
    private double multiplier;

    private History(MacroElement wall) {
        this.wall = wall;
        footing = wall.footing();
        mass = wall.mass().weight() / Accelerogram.GRAVITY;
        massY = mass * wall.mass().y();
        massX = mass * wall.mass().x();
        polar = wall.mass().polar();
        slides = 1 / footing.mu();
        sinks = 2 * footing.c1() / footing.capacity();
        tilts = 1 / (footing.psi() * footing.width());
    }

    /**
     * Returns the movement that remains; undefined if the wall does not stand, a step does not converge, or it never stops.
     *
     * @param factor on the accelerations, of which a positive one then throws the wall forward
     */
    public static Movement residual(MacroElement wall, Accelerogram motion, double factor, double longestStep) {
        return run(wall, motion, factor, longestStep, new Movement[0]);
    }

    /** Also writes the movement at each sample, as far as the trace has room. */
    static Movement run(MacroElement wall, Accelerogram motion, double factor, double longestStep, Movement[] trace) {
        if (!wall.stands() || !(longestStep > 0)) {
            return Movement.UNDEFINED;
        }
        History history = new History(wall);
        int parts = (int) Math.max(1, Math.ceil(motion.dt() / longestStep - 1e-9));
        double dt = motion.dt() / parts;
        double toKh = factor / Accelerogram.GRAVITY;
        for (int i = 0; i < motion.size(); i++) {
            if (i < trace.length) {
                trace[i] = history.movement();
            }
            for (int k = 0; k < parts && i + 1 < motion.size(); k++) {
                double kh = toKh * (motion.at(i) + (motion.at(i + 1) - motion.at(i)) * (k + 0.5) / parts);
                if (!history.step(kh, dt, 0)) {
                    return Movement.UNDEFINED;
                }
            }
        }
        for (int i = 0; history.multiplier > 0; i++) {
            if (i * dt > RUN_OUT || !history.step(0, dt, 0)) {
                return Movement.UNDEFINED;
            }
        }
        return history.movement();
    }

    private Movement movement() {
        return new Movement(sliding, settlement, tilt);
    }

    private boolean step(double kh, double dt, int halvings) {
        // The reaction that would stop the wall within this step.
        double h = wall.horizontal(kh) + (mass * slidingRate + massY * tiltRate) / dt;
        double v = wall.vertical(kh) + (mass * settlementRate + massX * tiltRate) / dt;
        double m = wall.moment(kh) + (massY * slidingRate + massX * settlementRate + polar * tiltRate) / dt;
        if (footing.holds(h, v, m)) {
            multiplier = 0;
        } else if (!(multiplier > 0 && solve(h, v, m, dt, cos, sin, reaction, multiplier / dt))
                && !solve(h, v, m, dt, h * slides, m * tilts, wall.vertical(kh), 0)) {
            return halvings < MOST_HALVINGS && step(kh, dt / 2, halvings + 1) && step(kh, dt / 2, halvings + 1);
        }
        double newSliding = multiplier * slides * cos;
        double newSettlement = multiplier * sinks * reaction;
        double newTilt = multiplier * tilts * sin;
        sliding += dt * (slidingRate + newSliding) / 2;
        settlement += dt * (settlementRate + newSettlement) / 2;
        tilt += dt * (tiltRate + newTilt) / 2;
        slidingRate = newSliding;
        settlementRate = newSettlement;
        tiltRate = newTilt;
        return true;
    }

    /**
     * Solves reaction + rate × mass × flow = (h, v, m) by Newton's method, for the angle on the surface, the vertical reaction
     * and the rate. The angle is carried as its cosine and sine, which spares all trigonometry.
     */
    private boolean solve(double h, double v, double m, double dt, double c, double s, double vertical, double rate) {
        double tolerance = 1e-11 * (Math.abs(h) + Math.abs(v) + Math.abs(m * tilts));
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double unit = 1 / Math.sqrt(c * c + s * s);
            c *= unit;
            s *= unit;
            double radius = footing.radius(vertical);
            double widening = 1 - 2 * vertical / footing.capacity();
            double forward = footing.mu() * c;
            double around = footing.psi() * footing.width() * s;
            double hByRate = mass * slides * c + massY * tilts * s;
            double vByRate = mass * sinks * vertical + massX * tilts * s;
            double mByRate = massY * slides * c + massX * sinks * vertical + polar * tilts * s;
            double hLeft = h - radius * forward - rate * hByRate;
            double vLeft = v - vertical - rate * vByRate;
            double mLeft = m - radius * around - rate * mByRate;
            if (Math.abs(hLeft) + Math.abs(vLeft) + Math.abs(mLeft * tilts) <= tolerance) {
                return commit(c, s, vertical, rate * dt);
            }
            double hByAngle = -radius * footing.mu() * s + rate * (massY * tilts * c - mass * slides * s);
            double vByAngle = rate * massX * tilts * c;
            double mByAngle =
                    radius * footing.psi() * footing.width() * c + rate * (polar * tilts * c - massY * slides * s);
            double hByV = widening * forward;
            double vByV = 1 + rate * mass * sinks;
            double mByV = widening * around + rate * massX * sinks;
            // The vertical equation gives the change of V, which leaves two equations.
            double hShare = hByV / vByV;
            double mShare = mByV / vByV;
            double a = hByAngle - hShare * vByAngle;
            double b = hByRate - hShare * vByRate;
            double e = mByAngle - mShare * vByAngle;
            double f = mByRate - mShare * vByRate;
            double first = hLeft - hShare * vLeft;
            double second = mLeft - mShare * vLeft;
            double inverse = 1 / (a * f - b * e);
            double turn = (first * f - b * second) * inverse;
            double rise = (a * second - e * first) * inverse;
            vertical += (vLeft - vByAngle * turn - vByRate * rise) / vByV;
            rate += rise;
            double turned = c - turn * s;
            s += turn * c;
            c = turned;
        }
        return false;
    }

    private boolean commit(double c, double s, double vertical, double plastic) {
        if (!(plastic >= 0 && footing.radius(vertical) > 0)) {
            return false;
        }
        cos = c;
        sin = s;
        reaction = vertical;
        multiplier = plastic;
        return true;
    }
}
