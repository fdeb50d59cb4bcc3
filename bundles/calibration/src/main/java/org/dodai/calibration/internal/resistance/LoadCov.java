package org.dodai.calibration.internal.resistance;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** How the scatter of several loads becomes that of their sum. */
enum LoadCov implements Choice {
    WEIGHTED(Text.of("weighted by each load's share", "各荷重の割合で重み付け")),
    CLASSICAL(Text.of("classical: the root of the summed squares", "従来式（変動係数の二乗和の平方根）"));

    private final String english;
    private final String japanese;

    LoadCov(Text label) {
        english = label.english();
        japanese = label.japanese();
    }

    @Override
    public Text label() {
        return new Text(english, japanese);
    }
}
