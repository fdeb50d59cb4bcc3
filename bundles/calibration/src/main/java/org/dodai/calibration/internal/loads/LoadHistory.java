package org.dodai.calibration.internal.loads;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.dodai.api.probability.JointDistribution;
import org.jspecify.annotations.Nullable;

/** One load as it goes through life after life. It belongs to one thread. */
final class LoadHistory {
    private static final int DRAWN_AT_ONCE = 256;

    private final Timing timing;
    private final JointDistribution.@Nullable Sampler sampler;
    private final double[][] drawn = new double[1][DRAWN_AT_ONCE];
    private int used;
    private SplittableRandom clock = new SplittableRandom(0);
    private double value;
    private double nextChange;
    private double nextPulse;
    private long renewals;

    /** The joint distribution is of this load alone, and is empty if it has no scatter. */
    LoadHistory(Load load, Optional<JointDistribution> joint) {
        timing = load.timing();
        sampler = joint.map(JointDistribution::sampler).orElse(null);
        Arrays.fill(drawn[0], load.intensity().distribution().mean());
    }

    /** What follows depends on these two numbers alone. */
    void startStream(long seed, long stream) {
        if (sampler != null) {
            sampler.start(seed, stream);
        }
        used = DRAWN_AT_ONCE;
        clock = new SplittableRandom(new SplittableRandom(seed).nextLong() + stream).split();
    }

    void startLife() {
        if (timing instanceof Timing.Pulse pulse) {
            // The process is stationary: a pulse that came shortly before the life began is still on.
            double left = pulse.duration() - exponential() / pulse.rate();
            nextPulse = exponential() / pulse.rate();
            value = left > 0 ? draw() : 0;
            nextChange = left > 0 ? Math.min(left, nextPulse) : nextPulse;
        } else {
            renewals = 0;
            nextChange = 0;
            change();
        }
    }

    double value() {
        return value;
    }

    double nextChange() {
        return nextChange;
    }

    /** Moves on to the time of the next change. */
    void change() {
        double now = nextChange;
        if (timing instanceof Timing.Renewal renewal) {
            value = draw();
            renewals++;
            nextChange = renewal.regular() ? renewals * renewal.interval() : now + renewal.interval() * exponential();
        } else if (timing instanceof Timing.Pulse pulse) {
            if (now < nextPulse) {
                value = 0;
                nextChange = nextPulse;
            } else {
                value = draw();
                nextPulse = now + exponential() / pulse.rate();
                nextChange = Math.min(now + pulse.duration(), nextPulse);
            }
        } else {
            value = draw();
            nextChange = Double.POSITIVE_INFINITY;
        }
    }

    private double draw() {
        if (used == DRAWN_AT_ONCE) {
            if (sampler != null) {
                sampler.draw(drawn, DRAWN_AT_ONCE);
            }
            used = 0;
        }
        return drawn[0][used++];
    }

    private double exponential() {
        return -Math.log(1 - clock.nextDouble());
    }
}
