package org.dodai.bridge.internal.section;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** The two kinds of level 2 ground motion. */
public enum Motion implements Choice {
    TYPE_1,
    TYPE_2;

    @Override
    public Text label() {
        return this == TYPE_1
                ? Text.of("Type I (plate boundary)", "タイプ I（プレート境界型）")
                : Text.of("Type II (inland)", "タイプ II（内陸直下型）");
    }

    /** Returns cc, the share of the concrete's shear capacity that outlasts the load reversals. */
    public double cyclicFactor() {
        return this == TYPE_1 ? 0.6 : 0.8;
    }
}
