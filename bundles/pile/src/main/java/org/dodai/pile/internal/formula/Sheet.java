package org.dodai.pile.internal.formula;

import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Values;

/**
 * One statement of a formula's keys: in the case, in a file, or by a bundle.
 *
 * @param name of the file or the installed formula; empty in the case
 */
record Sheet(Values values, String name, boolean byUser) {
    boolean changesAnything() {
        return FormulaKeys.CONTENT.stream().anyMatch(values::isGiven);
    }

    /** Words a fault that is found only when the sheets are put together. */
    InputException fault(String key, Text message) {
        return new InputException(Text.of("{0}: {1}", "{0}: {1}", name.isEmpty() ? key : name + ", " + key, message));
    }
}
