package org.dodai.pile.internal.capacity;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Values;

/** How long a situation's load acts, which chooses the safety factors. */
enum Loading implements Choice {
    NORMAL,
    STORM,
    SEISMIC;

    @Override
    public Text label() {
        return switch (this) {
            case NORMAL -> Text.of("normal (long term)", "常時（長期）");
            case STORM -> Text.of("storm (short term)", "暴風時（短期）");
            case SEISMIC -> Text.of("seismic (short term)", "地震時（短期）");
        };
    }

    /** As for every structure, a kh above 0 makes a situation seismic. */
    static Loading of(Values situation) {
        return situation.find(PileKeys.LOADING).orElse(shakes(situation) ? SEISMIC : NORMAL);
    }

    static boolean shakes(Values situation) {
        return situation.find(PileKeys.KH).orElse(0.0) > 0;
    }
}
