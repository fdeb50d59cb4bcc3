package org.dodai.bridge.internal.model;

/** The shear in one pile against its capacity, in kN; NaN if the analysis gave no forces. */
public record PileShear(double capacity, double demand) {
    static final PileShear UNKNOWN = new PileShear(Double.NaN, Double.NaN);

    /** Returns the demand over the capacity. */
    public double use() {
        return demand / capacity;
    }
}
