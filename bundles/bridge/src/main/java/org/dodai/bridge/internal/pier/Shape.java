package org.dodai.bridge.internal.pier;

import org.dodai.api.Text;
import org.dodai.api.input.Choice;

/** The outline of a pier's section. */
public enum Shape implements Choice {
    CIRCLE,
    RECTANGLE;

    @Override
    public Text label() {
        return this == CIRCLE ? Text.of("circle", "円形") : Text.of("rectangle", "矩形");
    }
}
