package org.dodai.cli.internal.assemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Location;
import org.dodai.api.Spelling;
import org.dodai.api.Text;
import org.dodai.cli.internal.assemble.Features.Feature;
import org.dodai.engine.Catalog;

/**
 * Cuts a distribution from the running one, with no network. The build makes the zip in the same way.
 *
 * @param completion the shell's completion script
 */
public record Assembler(Distribution source, Catalog catalog, String completion, Language language) {
    /** Returns the names of the features that went in, with those that the wanted ones need. */
    public List<String> assemble(Path folder, List<String> wanted, List<Path> plugins) throws IOException {
        Features features = new Features(source.home());
        List<Feature> included = features.withTheirNeeds(known(wanted, features.available()));
        List<String> names = included.stream().map(Feature::name).toList();
        requireBundles(plugins);
        List<Coordinates> listed = Features.bundlesOf(features.all());
        List<Coordinates> needed = Features.bundlesOf(included);
        List<Jar> kept = new ArrayList<>();
        List<Jar> dropped = new ArrayList<>();
        try (Staging staging = new Staging(folder)) {
            for (Path file : sourceJars()) {
                Jar jar = Jar.read(source.home(), file, listed);
                // What no feature lists is the framework, which Karaf would bring itself.
                if (needed.contains(jar.coordinates()) || !listed.contains(jar.coordinates())) {
                    staging.copy(file, jar.path());
                    kept.add(jar);
                } else {
                    dropped.add(jar);
                }
            }
            for (Path plugin : plugins) {
                String path = "plugins/" + plugin.getFileName();
                staging.copy(plugin, path);
                kept.add(Jar.read(staging.folder(), staging.folder().resolve(path), List.of()));
            }
            copyScriptsAndManual(staging);
            staging.write(Features.FILE, features.cutTo(names));
            LeftOut.write(source.home(), staging.folder(), catalog.list().data(), features.all(), dropped);
            Licences.write(staging.folder().resolve("licenses"), kept);
            Sbom.write(staging.folder().resolve("sbom.cdx.json"), catalog.version(), kept);
            if (!plugins.isEmpty()) {
                Trial.run(staging.folder(), language);
            }
            staging.commit();
        }
        return names;
    }

    private List<Path> sourceJars() throws IOException {
        List<Path> jars = new ArrayList<>(Staging.children(source.home().resolve("lib")));
        jars.addAll(Staging.children(source.home().resolve("bundles")));
        jars.removeIf(file -> !file.toString().endsWith(".jar"));
        return jars;
    }

    private void copyScriptsAndManual(Staging staging) throws IOException {
        for (String name : List.of("bin", "LICENSE", "README.txt", "plugins/README.txt")) {
            copyIfThere(source.home(), name, staging);
        }
        for (String name : List.of("docs", "examples", "README.md", "README.ja.md")) {
            copyIfThere(source.manual(), name, staging);
        }
        // Not every way of copying or unpacking the source keeps this permission.
        staging.folder().resolve("bin/dodai").toFile().setExecutable(true, false);
        staging.write("completion/dodai.bash", completion);
    }

    private static void copyIfThere(Path folder, String name, Staging staging) throws IOException {
        if (Files.exists(folder.resolve(name))) {
            staging.copy(folder.resolve(name), name);
        }
    }

    private static List<String> known(List<String> wanted, List<String> available) {
        List<String> names = wanted.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : names.isEmpty() ? List.of("") : names) {
            if (!available.contains(name)) {
                throw new InputException(
                        Text.of("This distribution has no feature \"{0}\".", "この配布物にフィーチャー「{0}」はありません。", name)
                                .then(Spelling.advice(name, available)));
            }
        }
        return names;
    }

    private static void requireBundles(List<Path> plugins) {
        Set<Path> fileNames = new HashSet<>();
        for (Path plugin : plugins) {
            Location place = new Location(plugin.toString(), 0, "");
            if (!Files.isRegularFile(plugin)) {
                throw new InputException(place, Text.of("there is no such file.", "ファイルがありません。"));
            }
            if (!plugin.toString().endsWith(".jar") || !isBundle(plugin)) {
                throw new InputException(
                        place,
                        Text.of(
                                "is not a bundle: a .jar file whose manifest has a Bundle-SymbolicName.",
                                "バンドル（マニフェストに Bundle-SymbolicName がある .jar ファイル）ではありません。"));
            }
            if (!fileNames.add(plugin.getFileName())) {
                throw new InputException(
                        place, Text.of("has the same file name as another --bundle.", "ほかの --bundle とファイル名が同じです。"));
            }
        }
    }

    private static boolean isBundle(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return !Jar.header(jar, "Bundle-SymbolicName").isEmpty();
        } catch (IOException notAJar) {
            return false;
        }
    }
}
