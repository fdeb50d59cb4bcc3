package org.dodai.engine.internal.plugin;

import java.util.Objects;

/**
 * The bundle that a service came from.
 *
 * @param file the name of its jar, if that is known and it is a plug-in
 */
public record Origin(String bundle, String version, String file) {
    /** Outside OSGi, the jar's manifest is all there is. */
    public static Origin ofPackage(Class<?> type) {
        Package home = type.getPackage();
        return new Origin(
                Objects.requireNonNullElse(home.getImplementationTitle(), home.getName()),
                Objects.requireNonNullElse(home.getImplementationVersion(), "unknown"),
                "");
    }

    /** Returns the name by which a user would look for it. */
    public String label() {
        return file.isEmpty() ? bundle : file + " (" + bundle + ")";
    }

    /** Whether it was released with this engine. */
    public boolean isBuiltInBeside(Origin engine) {
        return file.isEmpty() && bundle.startsWith("org.dodai.") && version.equals(engine.version);
    }
}
