package org.dodai.calibration.internal.bias;

import java.util.Locale;
import org.dodai.api.Text;

/** The two sides of a design check, which a factor moves in opposite directions. */
enum Side {
    RESISTANCE("phi", "φ", "R", -1),
    LOAD("gamma", "γ", "Q", 1);

    final String factorKey;
    final String symbol;
    final String subscript;
    final int sign;

    Side(String factorKey, String symbol, String subscript, int sign) {
        this.factorKey = factorKey;
        this.symbol = symbol;
        this.subscript = subscript;
        this.sign = sign;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return this == LOAD ? Text.of("load", "荷重") : Text.of("resistance", "耐力");
    }

    Text factorLabel() {
        return this == LOAD ? Text.of("Load factor", "荷重係数") : Text.of("Resistance factor", "耐力係数");
    }
}
