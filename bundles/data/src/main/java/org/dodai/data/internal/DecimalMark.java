package org.dodai.data.internal;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** What stands before the decimals. The other sign may then part the thousands. */
public enum DecimalMark implements Choice {
    POINT,
    COMMA;

    @Override
    public Text label() {
        return this == POINT ? Text.of("point (1,234.5)", "ピリオド（1,234.5）") : Text.of("comma (1.234,5)", "カンマ（1.234,5）");
    }

    char sign() {
        return this == POINT ? '.' : ',';
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
