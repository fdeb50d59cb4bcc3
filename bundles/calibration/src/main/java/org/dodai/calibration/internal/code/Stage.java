package org.dodai.calibration.internal.code;

import java.util.List;
import org.dodai.api.Text;

/** The designs that one rule gives. The main stage has an empty key, and its data stands at the top of the result. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Stage(String key, Text label, double[] free, List<Designed> designs) {
    static final String PRESENT = "present";

    boolean isPresentRule() {
        return key.equals(PRESENT);
    }
}
