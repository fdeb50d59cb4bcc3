package org.dodai.bridge.internal.section;

/** The three corners of a moment-curvature curve. */
public record Trilinear(KeyPoint cracking, KeyPoint yield, KeyPoint ultimate) {
    /** Whether the section yields, and crushes only later. */
    public boolean isDefined() {
        return yield.curvature() < ultimate.curvature() && yield.moment() > 0 && ultimate.moment() > 0;
    }

    /** Multiplies every moment by a model factor. */
    public Trilinear scaled(double factor) {
        return new Trilinear(cracking.scaled(factor), yield.scaled(factor), ultimate.scaled(factor));
    }
}
