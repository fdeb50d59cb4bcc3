package org.dodai.bridge.internal.pier;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** The edition of the Specifications that a result follows. */
public enum Edition implements Choice {
    JRA_2002;

    @Override
    public Text label() {
        return Specifications.EDITION;
    }
}
