package org.dodai.retainingwall.internal;

import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.model.Situation;

/** The stresses at the roots of a wall's stem, toe and heel. */
interface Members {
    Input<Variable> INCREASE = Input.variable(
                    "stress_increase", "k_σ", Unit.ONE, Range.from(1).to(2))
            .label("Factor on the allowable stresses", "許容応力度の割増し係数")
            .defaultRule("1; seismic 1.5", "常時 1、地震時 1.5")
            .unconfirmed();
    Text NEEDS_MEMBERS = Text.of(
            "This needs members, which a cantilever or a leaning wall takes.", "members の指定が必要です（片持ばり式・もたれ式擁壁で使えます）。");

    /** Adds the checks of one situation, whose loads on the whole wall are known. */
    void addTo(Situation.Builder builder, Wall wall, Actions actions, Loads loads);
}
