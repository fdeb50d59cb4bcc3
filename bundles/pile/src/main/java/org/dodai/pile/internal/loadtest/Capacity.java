package org.dodai.pile.internal.loadtest;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** What one criterion makes of a test. The load, in kN, is NaN where it gives none, and the remark then says why. */
record Capacity(String key, Text name, double load, Status status, Text remark) {
    /** How far a load rests on measurement. */
    enum Status implements Choice {
        MEASURED("measured", "実測"),
        FITTED("fitted, within the test", "近似（試験範囲内）"),
        EXTRAPOLATED("extrapolated", "外挿"),
        NOT_REACHED("not reached", "未到達"),
        NO_FIT("no valid fit", "近似不成立"),
        NEEDS_INPUT("needs more input", "入力不足");

        private final String english;
        private final String japanese;

        Status(String english, String japanese) {
            this.english = english;
            this.japanese = japanese;
        }

        @Override
        public Text label() {
            return Text.of(english, japanese);
        }
    }
}
