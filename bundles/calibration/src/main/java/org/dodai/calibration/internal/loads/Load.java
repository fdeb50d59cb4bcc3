package org.dodai.calibration.internal.loads;

import org.dodai.api.Text;
import org.dodai.api.probability.RandomVariable;

/** A load, whose intensity is that of one interval or one pulse. */
record Load(String name, Text process, Timing timing, RandomVariable intensity) {
    /** Returns Hara's basic value, which a load factor multiplies. */
    double nominal() {
        return intensity.variable().nominal();
    }

    /** Returns the mean at an arbitrary instant. */
    double ordinary() {
        return timing.presence() * intensity.distribution().mean();
    }

    boolean varies() {
        return !(timing instanceof Timing.Constant);
    }

    boolean isEarthquake() {
        return timing instanceof Timing.Pulse pulse && pulse.earthquake();
    }
}
