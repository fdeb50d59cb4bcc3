package org.dodai.seismic.internal.block;

import org.dodai.seismic.Accelerogram;

/** Newmark's (1965) rigid block, which slides one way. It is exact for an acceleration that is linear between samples. */
public final class SlidingBlock {
    private double velocity;
    private double distance;

    private SlidingBlock() {}

    /**
     * Returns the distance in metres.
     *
     * @param sign 1 to slide under positive acceleration, and −1 under negative
     * @param ky the yield coefficient, above 0
     */
    public static double distance(Accelerogram motion, int sign, double ky) {
        return slide(motion, sign, ky, new double[0]);
    }

    /** Also writes the distance at each sample, as far as the history has room. */
    static double slide(Accelerogram motion, int sign, double ky, double[] history) {
        SlidingBlock block = new SlidingBlock();
        double resistance = ky * Accelerogram.GRAVITY;
        double dt = motion.dt();
        double from = sign * motion.at(0) - resistance;
        for (int i = 1; i < motion.size(); i++) {
            double to = sign * motion.at(i) - resistance;
            if (block.velocity > 0 || from > 0 || to > 0) {
                block.step(from, to, dt);
            }
            if (i < history.length) {
                history[i] = block.distance;
            }
            from = to;
        }
        return block.distance + block.velocity * block.velocity / (2 * resistance);
    }

    /** The excess acceleration is linear, so in one step the block can at most slide, stop, and start again. */
    private void step(double from, double to, double dt) {
        double slope = (to - from) / dt;
        if (velocity > 0 || from > 0) {
            double stop = stop(from, slope);
            if (!(stop <= dt)) {
                advance(from, slope, dt);
                return;
            }
            advance(from, slope, stop);
            velocity = 0;
        }
        if (to > 0 && from <= 0) {
            advance(0, slope, to / slope);
        }
    }

    /** Returns the first time above 0 at which v + r t + s t²/2 is zero, without cancellation; infinite or NaN if there is none. */
    private double stop(double excess, double slope) {
        if (excess >= 0 && slope >= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double root = Math.sqrt(excess * excess - 2 * slope * velocity);
        return excess < 0 ? 2 * velocity / (root - excess) : -(excess + root) / slope;
    }

    private void advance(double excess, double slope, double time) {
        distance += time * (velocity + time * (excess / 2 + time * slope / 6));
        velocity = Math.max(0, velocity + time * (excess + time * slope / 2));
    }
}
