package org.dodai.cli.internal.assemble;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;

/** Under which terms each library comes, and the folder of a distribution that says so. */
final class Licences {
    private static final Properties KNOWN = load();

    private Licences() {}

    /** Returns the SPDX expression for a library that Dodai ships. */
    static Optional<String> of(Coordinates library) {
        return Optional.ofNullable(
                KNOWN.getProperty(library.group() + "/" + library.artifact(), KNOWN.getProperty(library.group())));
    }

    /** Returns the artifacts whose code is in a jar that does not mark it. */
    static List<String> embeddedIn(Coordinates jar) {
        return List.of(KNOWN.getProperty("embeds." + jar.artifact(), "").split(",\\s*"));
    }

    /** Writes each jar's own notices, or ours for one that has none, and a list of everything. */
    static void write(Path folder, List<Jar> jars) throws IOException {
        StringBuilder list = new StringBuilder("""
                Dodai is under the Apache License 2.0, whose text is in ../LICENSE. These are the jars of this distribution, each
                with the libraries inside it. A jar's own licence and notice files are in the folder of the same name.
                Dodai のライセンスは Apache License 2.0 です。各 jar のライセンスと告知は同名のフォルダーにあります。

                """);
        for (Jar jar : jars) {
            String fileName = jar.path().substring(jar.path().indexOf('/') + 1);
            Map<String, byte[]> notices = new TreeMap<>(jar.notices());
            supplied(jar.coordinates()).ifPresent(text -> notices.put("LICENSE", text));
            for (Coordinates library : jar.embedded()) {
                supplied(library).ifPresent(text -> notices.put(library.artifact() + "/LICENSE-TEXT", text));
            }
            for (Map.Entry<String, byte[]> notice : notices.entrySet()) {
                Path file = folder.resolve(fileName.replaceFirst("\\.jar$", "")).resolve(notice.getKey());
                Files.createDirectories(file.getParent());
                Files.write(file, notice.getValue());
            }
            list.append(line(jar.path(), of(jar.coordinates()).orElse(jar.declaredLicence())));
            for (Coordinates library : jar.embedded()) {
                list.append(line(
                        "    " + library.artifact() + " " + library.version(),
                        of(library).orElse("")));
            }
        }
        Files.writeString(Files.createDirectories(folder).resolve("README.txt"), list);
    }

    private static String line(String name, String licence) {
        return String.format(Locale.ROOT, "%-62s %s\n", name, licence.isEmpty() ? "not declared" : licence);
    }

    private static Optional<byte[]> supplied(Coordinates library) {
        return resource(library.artifact() + ".txt");
    }

    private static Properties load() {
        Properties known = new Properties();
        try {
            known.load(new ByteArrayInputStream(resource("libraries.properties").orElseThrow()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return known;
    }

    private static Optional<byte[]> resource(String name) {
        try (InputStream in = Licences.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
