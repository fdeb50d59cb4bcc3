package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A distribution on disk, run through its own script in an ASCII locale. */
record Installation(Path home, Path script, Path work) {
    /** Unpacks the zip with its permissions. */
    static Installation unzip(Path home, Path work) throws IOException {
        Path zip = Product.HOME.resolveSibling("dodai-" + System.getProperty("dodai.version") + ".zip");
        try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true))) {
            Path top = archive.getPath("/dodai-" + System.getProperty("dodai.version"));
            for (Path entry : tree(top)) {
                Path copy = Files.copy(entry, home.resolve(top.relativize(entry).toString()));
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(entry);
                Files.setPosixFilePermissions(copy, permissions);
            }
        }
        return in(home, work);
    }

    static Installation in(Path home, Path work) {
        return new Installation(home, home.resolve("bin/dodai"), work);
    }

    static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    Product.Ended run(Object... arguments) throws IOException, InterruptedException {
        return run(Map.of(), arguments);
    }

    Product.Ended run(Map<String, String> environment, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile(work, "out", ".log");
        Path err = Files.createTempFile(work, "err", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .putAll(Map.of(
                        "LC_ALL", "C",
                        "JAVA_HOME", System.getProperty("java.home"),
                        "DODAI_OPTS", "-XX:TieredStopAtLevel=1",
                        // No folder can be made here, so no archive of classes is recorded unless a test asks for one.
                        "XDG_CACHE_HOME", "/dev/null"));
        builder.environment().putAll(environment);
        int status = builder.start().waitFor();
        Product.Ended ended = new Product.Ended(status, Files.readString(out), Files.readString(err));
        Files.delete(out);
        Files.delete(err);
        return ended;
    }

    /** Checks that the bill of materials and the licences tell of exactly the jars that are here. */
    List<String> libraries() throws IOException, NoSuchAlgorithmException {
        Map<String, String> hashes = new TreeMap<>();
        Set<String> embedded = new TreeSet<>();
        for (Path file : tree(home)) {
            if (file.toString().endsWith(".jar")) {
                hashes.put(
                        home.relativize(file).toString(),
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file))));
            }
        }
        Map<String, String> stated = new TreeMap<>();
        List<String> names = new ArrayList<>();
        for (JsonNode component : new ObjectMapper()
                .readTree(home.resolve("sbom.cdx.json").toFile())
                .path("components")) {
            String file = component.at("/properties/0/value").asText();
            String name = component.path("name").asText();
            String licence = component.at("/licenses/0/expression").asText();
            names.add(name);
            if (file.isEmpty()) {
                embedded.add(name);
            } else {
                stated.put(file, component.at("/hashes/0/content").asText());
            }
            if (!file.startsWith("plugins/")) {
                assertThat(component.path("purl").asText()).startsWith("pkg:").contains(name + "@");
                assertThat(licence)
                        .as("the licence of %s in libraries.properties", name)
                        .isNotEmpty();
            }
            if (!licence.isEmpty() && !licence.contains("Apache-2.0") && !name.startsWith("jakarta.")) {
                assertThat(tree(home.resolve("licenses")))
                        .as("the licence text of %s", name)
                        .anyMatch(text -> Files.isRegularFile(text)
                                && text.getParent().getFileName().toString().startsWith(name));
            }
        }
        assertThat(stated).isEqualTo(hashes);
        assertThat(Files.readString(home.resolve("licenses/README.txt")))
                .contains(hashes.keySet())
                .contains(embedded);
        for (Path notices : Product.files(home.resolve("licenses"))) {
            if (Files.isDirectory(notices)) {
                assertThat(hashes.keySet()).anyMatch(jar -> jar.endsWith("/" + notices.getFileName() + ".jar"));
                assertThat(Product.files(notices))
                        .as("every embedded library has its pom.properties")
                        .filteredOn(Files::isDirectory)
                        .allMatch(library ->
                                embedded.contains(library.getFileName().toString()));
            }
        }
        return names;
    }
}
