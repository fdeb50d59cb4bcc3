package org.dodai.cli.internal.assemble;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a jar of a distribution says of itself.
 *
 * @param path from the distribution's folder, with forward slashes
 * @param symbolicName empty if the jar is no bundle
 * @param declaredLicence the manifest's {@code Bundle-License}, or empty
 * @param embedded the other libraries whose code it holds
 * @param notices the licence and notice files, by their path below {@code META-INF}
 */
record Jar(
        String path,
        Coordinates coordinates,
        String symbolicName,
        String declaredLicence,
        String sha256,
        List<Coordinates> embedded,
        SortedMap<String, byte[]> notices) {
    private static final Pattern POM = Pattern.compile("META-INF/maven/[^/]+/[^/]+/pom\\.properties");
    // No part of a path may be "..", since these are written to disk.
    private static final Pattern NOTICE = Pattern.compile(
            "META-INF/(?:licenses/(\\w[\\w.-]*/\\w[\\w.-]*)|([\\w-]*(?:LICEN[SC]E|NOTICE)[\\w.-]*))",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern DEPENDENCY = Pattern.compile("([\\w.-]+):([\\w.-]+):(?:jar|bundle):([\\w.-]+)");

    /** Reads a jar. {@code listed} gives the coordinates of a jar that does not carry its own. */
    static Jar read(Path home, Path file, List<Coordinates> listed) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            List<Coordinates> libraries = new ArrayList<>();
            SortedMap<String, byte[]> notices = new TreeMap<>();
            for (JarEntry entry : jar.stream().toList()) {
                Matcher notice = NOTICE.matcher(entry.getName());
                if (notice.matches()) {
                    notices.put(Objects.requireNonNullElse(notice.group(1), notice.group(2)), bytes(jar, entry));
                } else if (POM.matcher(entry.getName()).matches()) {
                    libraries.add(coordinates(bytes(jar, entry)));
                }
            }
            String fileName = file.getFileName().toString();
            String symbolicName = header(jar, "Bundle-SymbolicName");
            String version = header(jar, "Bundle-Version");
            Coordinates own = Stream.concat(listed.stream(), libraries.stream())
                    .filter(candidate -> candidate.fileName().equals(fileName))
                    .findFirst()
                    // A jar that was renamed is told from what it embeds by its version.
                    .or(() -> libraries.stream()
                            .filter(library ->
                                    version.startsWith(library.version().split("-", -1)[0]))
                            .findFirst())
                    .orElse(new Coordinates("", symbolicName, version));
            libraries.remove(own);
            libraries.addAll(unmarked(jar, own));
            return new Jar(
                    home.relativize(file).toString().replace(File.separatorChar, '/'),
                    own,
                    symbolicName,
                    header(jar, "Bundle-License"),
                    sha256(file),
                    libraries,
                    notices);
        }
    }

    /** Returns a header of the manifest without its attributes, or an empty string. */
    static String header(JarFile jar, String name) throws IOException {
        Manifest manifest = jar.getManifest();
        Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
        return Objects.requireNonNullElse(headers.getValue(name), "")
                .split(";", -1)[0]
                .strip();
    }

    /** Felix's jars list all that they were built with, of which only some is inside. */
    private static List<Coordinates> unmarked(JarFile jar, Coordinates own) throws IOException {
        JarEntry list = jar.getJarEntry("META-INF/DEPENDENCIES");
        if (list == null) {
            return List.of();
        }
        List<String> inside = Licences.embeddedIn(own);
        return DEPENDENCY
                .matcher(new String(bytes(jar, list), StandardCharsets.UTF_8))
                .results()
                .map(found -> new Coordinates(found.group(1), found.group(2), found.group(3)))
                .filter(library -> inside.contains(library.artifact()))
                .toList();
    }

    private static Coordinates coordinates(byte[] pomProperties) throws IOException {
        Properties pom = new Properties();
        pom.load(new ByteArrayInputStream(pomProperties));
        return new Coordinates(
                pom.getProperty("groupId", ""), pom.getProperty("artifactId", ""), pom.getProperty("version", ""));
    }

    private static byte[] bytes(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    private static String sha256(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
