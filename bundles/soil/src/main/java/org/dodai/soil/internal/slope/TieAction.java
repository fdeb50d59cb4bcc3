package org.dodai.soil.internal.slope;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** How the force in reinforcement enters the factor of safety. */
enum TieAction implements Choice {
    PASSIVE,
    ACTIVE,
    /** The Public Works Research Center's form for geotextiles, as it is commonly quoted. */
    PWRC;

    @Override
    public Text label() {
        return switch (this) {
            case PASSIVE -> Text.of("passive: it adds to the resistance", "受働（抵抗側に加算）");
            case ACTIVE -> Text.of("active: it lessens the drive", "主働（滑動側から減算）");
            case PWRC ->
                Text.of("passive, with its friction on the surface (unconfirmed)", "受働とし、すべり面の摩擦の増分も加算（出典未確認）");
        };
    }

    String formula() {
        return switch (this) {
            case PASSIVE -> "F = (N + M_T) / D, M_T = ΣT (yc − y) / R";
            case ACTIVE -> "F = N / (D − M_T), M_T = ΣT (yc − y) / R";
            case PWRC -> "F = (N + M_T) / D, M_T = ΣT (cos α + sin α tan φ)";
        };
    }
}
