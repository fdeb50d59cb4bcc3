package org.dodai.engine.internal.osgi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.osgi.framework.Constants;

/** A jar in a plug-in folder, as it is at one moment. It no longer equals itself once it has been written again. */
record PluginJar(Path path, long size, FileTime modified, String fileKey) {
    /** Lists a folder's jars. Hidden ones are passed over: editors, copiers and macOS leave them beside the real ones. */
    static List<PluginJar> in(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .map(PluginJar::of)
                    .toList();
        }
    }

    String name() {
        return path.getFileName().toString();
    }

    boolean hasBytesOf(PluginJar other) {
        try {
            return Files.mismatch(path, other.path) < 0;
        } catch (IOException e) {
            return false;
        }
    }

    String location() {
        return path.toUri().toString();
    }

    /**
     * Reads the bundle's symbolic name.
     *
     * @throws InputException if it is no bundle
     */
    String symbolicName() {
        try (JarFile jar = new JarFile(path.toFile())) {
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .map(attributes -> attributes.getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .map(header -> header.split(";", 2)[0].strip())
                    .orElseThrow(() -> new InputException(Text.of(
                            "it is a plain jar, not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd, as the archetype does.",
                            "OSGi バンドルではない通常の jar です（マニフェストに Bundle-SymbolicName がありません）。アーキタイプと同様に bnd でビルドしてください。")));
        } catch (IOException e) {
            throw new InputException(
                    Text.of("it cannot be read as a jar: {0}", "jar として読めません: {0}", String.valueOf(e.getMessage())));
        }
    }

    private static PluginJar of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new PluginJar(
                    file, attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
        } catch (IOException brokenLink) {
            // Opening it will fail too, and say why.
            return new PluginJar(file, 0, FileTime.fromMillis(0), "");
        }
    }
}
