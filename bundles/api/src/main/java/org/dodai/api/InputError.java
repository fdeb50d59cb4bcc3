package org.dodai.api;

/** One fault in the user's input. The message says what was found and what would do. */
public record InputError(Location location, Text message) {
    /** Returns the message led by its location. */
    public Text text() {
        return location.equals(Location.UNKNOWN) ? message : Text.of("{0}: {1}", "{0}: {1}", location, message);
    }
}
