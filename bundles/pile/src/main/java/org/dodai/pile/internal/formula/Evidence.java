package org.dodai.pile.internal.formula;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** How well a coefficient is confirmed. */
public enum Evidence implements Choice {
    PUBLISHED("read in the publication", "原典で確認"),
    SECONDARY("from a secondary source", "二次資料で確認"),
    UNCONFIRMED("unconfirmed", "出典未確認"),
    OWN("given by the user", "利用者が指定");

    private final String english;
    private final String japanese;

    Evidence(String english, String japanese) {
        this.english = english;
        this.japanese = japanese;
    }

    @Override
    public Text label() {
        return new Text(english, japanese);
    }
}
