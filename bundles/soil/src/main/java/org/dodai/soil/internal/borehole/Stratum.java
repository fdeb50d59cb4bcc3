package org.dodai.soil.internal.borehole;

import org.dodai.soil.SoilClass;

/**
 * A layer as a log gives it.
 *
 * @param n the N that a table gives for the layer as a whole; else NaN
 */
public record Stratum(double top, double bottom, String name, SoilClass soil, double n) {
    static Stratum named(double top, double bottom, String name) {
        return new Stratum(top, bottom, name, SoilNames.classOf(name), Double.NaN);
    }
}
