package org.dodai.retainingwall.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;

/** A way to the earth pressure, and what it can allow for. */
enum ThrustMethod implements Choice {
    AUTO("the closed form where it applies, else the trial wedge", "適用できる場合は土圧公式、それ以外は試行くさび法"),
    CLOSED_FORM("Coulomb or Mononobe-Okabe", "クーロン式・物部・岡部式"),
    TRIAL_WEDGE("trial wedge", "試行くさび法"),
    MODIFIED_MONONOBE_OKABE("modified Mononobe-Okabe", "修正物部・岡部法");

    static final Input<ThrustMethod> INPUT = Input.choice("earth_pressure", ThrustMethod.class)
            .label("Method for the earth pressure", "土圧の算定法")
            .byDefault("auto");

    private final String english;
    private final String japanese;

    ThrustMethod(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    @Override
    public Text label() {
        return new Text(english, japanese);
    }

    /** Returns the keys of the case that only the trial wedge can follow. */
    static List<String> beyondFormulas(Backfill fill, boolean strips, boolean water) {
        Map<String, Boolean> features = new TreeMap<>(Map.of(
                "backfill.cohesion",
                fill.cohesion.isPresent(),
                "backfill.surface",
                !fill.surface.isEmpty(),
                "strip_loads",
                strips,
                "water",
                water));
        return features.keySet().stream().filter(features::get).toList();
    }

    static void validate(Backfill fill, Actions actions) {
        ThrustMethod method = actions.situation.get(INPUT);
        List<String> features = beyondFormulas(fill, actions);
        if (method != AUTO && method != TRIAL_WEDGE && !features.isEmpty()) {
            actions.situation.reject(
                    INPUT,
                    Text.of(
                            "{0} cannot allow for {1}; use trial-wedge or auto, or leave out a key that is 0.",
                            "{0} では {1} を考慮できません。trial-wedge か auto を指定するか、値が 0 のキーを削除してください。",
                            method.word(),
                            Text.list(features)));
        } else if (method == MODIFIED_MONONOBE_OKABE && actions.soilKh.isEmpty()) {
            actions.situation.reject(
                    INPUT,
                    Text.of(
                            "{0} is a seismic thrust: it needs kh and the guideline's seismic_rule.",
                            "{0} は地震時土圧です。kh を指定し、seismic_rule を guideline にしてください。", method.word()));
        }
    }

    /** Returns the method that a situation asks for or needs, which is never {@link #AUTO}. */
    static ThrustMethod of(Backfill fill, Actions actions) {
        ThrustMethod asked = actions.situation.get(INPUT);
        if (asked != AUTO) {
            return asked;
        }
        return beyondFormulas(fill, actions).isEmpty() ? CLOSED_FORM : TRIAL_WEDGE;
    }

    private static List<String> beyondFormulas(Backfill fill, Actions actions) {
        return beyondFormulas(fill, !actions.surcharges.strips().isEmpty(), actions.water.isPresent());
    }
}
