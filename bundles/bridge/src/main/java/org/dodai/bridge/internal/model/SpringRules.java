package org.dodai.bridge.internal.model;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/**
 * How the ground becomes springs.
 *
 * @param groupFactor on the lateral stiffness, under the rule of Dang and others
 * @param tipResistance qd, in kPa
 */
public record SpringRules(Lateral lateral, double groupFactor, double tipResistance) {
    public static final SpringRules DEFAULT = new SpringRules(Lateral.DANG, 0.45, 3000);

    /** The source of the lateral stiffness and its limit. */
    public enum Lateral implements Choice {
        DANG,
        JRA;

        @Override
        public Text label() {
            return this == DANG
                    ? Text.of(
                            "Dang, Matsuzaki, Akiyama and Suzuki, with limits after Broms", "ダン・松崎・秋山・鈴木（上限値は Broms 型）")
                    : Text.of("Specifications for Highway Bridges, Part IV", "道路橋示方書 IV 下部構造編");
        }
    }
}
