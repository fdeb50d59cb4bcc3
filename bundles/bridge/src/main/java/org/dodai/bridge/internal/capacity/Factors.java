package org.dodai.bridge.internal.capacity;

import org.dodai.api.Numbers;
import org.dodai.api.Text;

/**
 * The three partial factors.
 *
 * @param shear γI, the shear capacity of each member over its shear at flexural strength
 * @param foundation γII, the yield coefficient of the foundation over that of the pier
 * @param displacement γIII, the pier's ultimate displacement over its response to the design motion
 */
record Factors(double shear, double foundation, double displacement) {
    Factors withShear(double factor) {
        return new Factors(factor, foundation, displacement);
    }

    Factors withFoundation(double factor) {
        return new Factors(shear, factor, displacement);
    }

    Factors withDisplacement(double factor) {
        return new Factors(shear, foundation, factor);
    }

    Text text() {
        return Text.of(
                "γI {0}, γII {1}, γIII {2}",
                "γI {0}、γII {1}、γIII {2}",
                Numbers.brief(shear, 3),
                Numbers.brief(foundation, 3),
                Numbers.brief(displacement, 3));
    }
}
