package org.dodai.calibration.internal.loads;

/** When a load changes. Times are in years. */
sealed interface Timing {
    /** One value for the whole life. */
    record Constant() implements Timing {}

    /** A new value after each interval, which is fixed, or exponential with that mean. */
    record Renewal(double interval, boolean regular) implements Timing {}

    /** Rectangular pulses that arrive as a Poisson process, with zero between them. A new pulse replaces one that is still on. */
    record Pulse(double rate, double duration, boolean earthquake) implements Timing {}

    /** Returns the mean number of changes in a year, or a little more. */
    default double changes() {
        if (this instanceof Renewal renewal) {
            return 1 / renewal.interval();
        }
        return this instanceof Pulse pulse ? 2 * pulse.rate() : 0;
    }

    /** Returns the probability that the load acts at an arbitrary instant. */
    default double presence() {
        return this instanceof Pulse pulse ? -Math.expm1(-pulse.rate() * pulse.duration()) : 1;
    }
}
