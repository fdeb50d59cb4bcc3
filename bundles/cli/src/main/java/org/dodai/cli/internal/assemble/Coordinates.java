package org.dodai.cli.internal.assemble;

import java.util.Optional;

/** How Maven names a library. The group is empty, and so may the version be, for a jar that does not say. */
record Coordinates(String group, String artifact, String version) {
    String fileName() {
        return artifact + "-" + version + ".jar";
    }

    /** Returns the package URL, by which scanners of vulnerabilities know the library. */
    Optional<String> purl() {
        if (group.equals("org.mvnpm")) {
            // An npm package that Maven Central serves as a jar.
            return Optional.of("pkg:npm/" + artifact + "@" + version);
        }
        return group.isEmpty() ? Optional.empty() : Optional.of("pkg:maven/" + group + "/" + artifact + "@" + version);
    }
}
