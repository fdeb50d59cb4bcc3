package org.dodai.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. It carries every fault found, so that the user can mend them in one go. */
public final class InputException extends RuntimeException {
    private final List<InputError> errors;

    public InputException(List<InputError> errors) {
        super(errors.stream().map(error -> error.text().english()).collect(Collectors.joining("\n")));
        this.errors = List.copyOf(errors);
    }

    public InputException(Location location, Text message) {
        this(List.of(new InputError(location, message)));
    }

    /** For code that does not know the location. The engine adds that of the input being read. */
    public InputException(Text message) {
        this(Location.UNKNOWN, message);
    }

    public List<InputError> errors() {
        return errors;
    }
}
