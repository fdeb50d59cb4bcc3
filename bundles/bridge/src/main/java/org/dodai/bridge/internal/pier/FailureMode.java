package org.dodai.bridge.internal.pier;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** How a pier fails. */
public enum FailureMode implements Choice {
    FLEXURE,
    FLEXURE_SHEAR,
    SHEAR;

    /** Compares the flexural strength Pu with the shear capacities Ps, after load reversals, and Ps0, without them. */
    public static FailureMode of(double strength, double shearCapacity, double monotonicShearCapacity) {
        if (strength <= shearCapacity) {
            return FLEXURE;
        }
        return strength <= monotonicShearCapacity ? FLEXURE_SHEAR : SHEAR;
    }

    @Override
    public Text label() {
        return switch (this) {
            case FLEXURE -> Text.of("Flexure", "曲げ破壊型");
            case FLEXURE_SHEAR -> Text.of("Shear after flexural yield", "曲げ損傷からせん断破壊移行型");
            case SHEAR -> Text.of("Shear", "せん断破壊型");
        };
    }
}
