package org.dodai.api;

/**
 * Where in the user's input something stands.
 *
 * @param source a file name, or the flag that gave the value; empty if unknown
 * @param line counted from 1; 0 if unknown
 * @param key the dotted path of the key; empty for the file as a whole
 */
public record Location(String source, int line, String key) {
    public static final Location UNKNOWN = new Location("", 0, "");

    /** Returns {@code wall.yaml:5: structure.height}, which editors can jump to. */
    @Override
    public String toString() {
        String place = line > 0 ? source + ":" + line : source;
        return place.isEmpty() || key.isEmpty() ? place + key : place + ": " + key;
    }
}
