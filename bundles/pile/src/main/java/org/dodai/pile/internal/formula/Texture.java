package org.dodai.pile.internal.formula;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.soil.SoilClass;

/** The finer kinds of soil that Brazilian formulas tell apart. */
public enum Texture implements Choice {
    SILTY_SAND("シルト質砂"),
    SILTY_CLAYEY_SAND("シルト・粘土質砂"),
    CLAYEY_SAND("粘土質砂"),
    CLAYEY_SILTY_SAND("粘土・シルト質砂"),
    SILT("シルト"),
    SANDY_SILT("砂質シルト"),
    SANDY_CLAYEY_SILT("砂・粘土質シルト"),
    CLAYEY_SILT("粘土質シルト"),
    CLAYEY_SANDY_SILT("粘土・砂質シルト"),
    SANDY_CLAY("砂質粘土"),
    SANDY_SILTY_CLAY("砂・シルト質粘土"),
    SILTY_CLAY("シルト質粘土"),
    SILTY_SANDY_CLAY("シルト・砂質粘土");

    private final String japanese;

    Texture(String japanese) {
        this.japanese = japanese;
    }

    @Override
    public Text label() {
        return new Text(word().replace('-', ' '), japanese);
    }

    public SoilClass soil() {
        return name().endsWith("SAND") ? SoilClass.SAND : SoilClass.CLAY;
    }
}
