package org.dodai.reinforcedwall.internal;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;

/** Rejects an input without which the model cannot be built any further. */
final class Refusal {
    private Refusal() {}

    static InputException of(Values owner, Input<?> input, Text reason) {
        owner.reject(input, reason);
        return new InputException(List.of());
    }
}
