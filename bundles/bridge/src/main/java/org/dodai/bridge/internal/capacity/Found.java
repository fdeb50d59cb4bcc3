package org.dodai.bridge.internal.capacity;

import org.dodai.api.result.Fields;

/**
 * A calibrated factor.
 *
 * @param value the factor that is adopted
 * @param exact where the target is met or the objective is least, between the trials; NaN on a bound
 * @param error the standard error of that from sampling
 */
record Found(double value, double exact, double error, Place place) {
    /** Where the answer lies among the factors tried. */
    enum Place {
        LOWEST,
        INSIDE,
        HIGHEST
    }

    /** Returns whichever of two members needs the higher factor. */
    Found orHigher(Found other) {
        if (other.value != value) {
            return other.value > value ? other : this;
        }
        return other.place == Place.HIGHEST || other.exact > exact ? other : this;
    }

    Fields data() {
        return Fields.builder()
                .put("value", value)
                .put("unrounded", exact)
                .put("standard_error", error)
                .put("on_bound", place != Place.INSIDE)
                .build();
    }
}
