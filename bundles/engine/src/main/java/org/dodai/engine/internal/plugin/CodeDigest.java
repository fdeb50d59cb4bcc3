package org.dodai.engine.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dodai.engine.internal.yaml.Document;

/** Tells one build from another by the bytes of its files, wherever they are and in whatever order they come. */
public final class CodeDigest {
    private final SortedSet<String> files = new TreeSet<>();

    /** Digests the jars and folders of the class path that hold these classes. */
    static String onClassPath(Collection<Class<?>> types) throws IOException {
        Set<Path> places = new HashSet<>();
        for (Class<?> type : types) {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            URL location = source == null ? null : source.getLocation();
            // A jar inside another jar is known by its version only.
            if (location != null && location.getProtocol().equals("file")) {
                places.add(path(location));
            }
        }
        CodeDigest digest = new CodeDigest();
        for (Path place : places) {
            try (Stream<Path> all = Files.walk(place.toRealPath())) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    // A folder on the class path may be the working folder, which holds the checkpoint itself.
                    if (!Files.isDirectory(place) || file.toString().endsWith(".class")) {
                        digest.add(file.toUri().toURL());
                    }
                }
            }
        }
        return digest.value();
    }

    public void add(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            files.add(Document.sha256(in.readAllBytes()));
        }
    }

    public String value() {
        return Document.sha256(String.join("", files).getBytes(StandardCharsets.UTF_8));
    }

    private static Path path(URL location) {
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException notEscaped) {
            return Path.of(location.getPath());
        }
    }
}
