package org.dodai.itests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Packs the classes of {@code com.example.beam} as a third party's bundle, sound or faulty. */
final class BeamJar {
    static final String STRUCTURE = "org.dodai.api.model.StructureType";

    private static final String PACKAGE = "com/example/beam/";
    private static final Path CLASSES = Product.ROOT.resolve("distribution/itests/target/test-classes");
    private static final String IMPORTS = "org.osgi.framework,org.dodai.api,org.dodai.api.graph,org.dodai.api.input,"
            + "org.dodai.api.model,org.dodai.api.probability,org.dodai.api.result,org.dodai.api.study";

    private final Manifest manifest = new Manifest();
    private final Map<String, String> descriptors = new TreeMap<>();

    private final List<Path> libraries = new ArrayList<>();

    private BeamJar() {}

    /** Starts a bundle named {@code com.example.NAME}, with no component. */
    static BeamJar named(String name) {
        return new BeamJar()
                .header("Manifest-Version", "1.0")
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", "com.example." + name)
                .header("Bundle-Version", "1.0.0")
                .header("Implementation-Title", "com.example." + name)
                .header("Import-Package", IMPORTS);
    }

    /** Returns a case of a beam under a normal load of 50 ± 20 kN, for which β = (strength − 50) / 20. */
    static String study(String type, String method) {
        return "{dodai: 1, structure: {type: " + type + ", load: {dist: normal, mean: 50, sd: 20}},"
                + " analyses: {reliability: {method: " + method + "}}}";
    }

    BeamJar header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    BeamJar without(String header) {
        manifest.getMainAttributes().remove(new Attributes.Name(header));
        return this;
    }

    BeamJar importing(String clause) {
        return header("Import-Package", IMPORTS + "," + clause);
    }

    BeamJar embedding(Path library) {
        libraries.add(library);
        return header("Bundle-ClassPath", ".," + library.getFileName());
    }

    BeamJar structure(String className) {
        return component(className, STRUCTURE, "");
    }

    BeamJar component(String className, String service, String references) {
        String name = "com.example.beam." + className;
        descriptors.put("OSGI-INF/" + name.replace('$', '.') + ".xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s">
                  <service><provide interface="%s"/></service>%s
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(name, service, references, name));
        return header("Service-Component", String.join(",", descriptors.keySet()));
    }

    InputStream stream() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Path file : Product.files(CLASSES.resolve(PACKAGE))) {
                jar.putNextEntry(new JarEntry(PACKAGE + file.getFileName()));
                Files.copy(file, jar);
            }
            for (Path library : libraries) {
                jar.putNextEntry(new JarEntry(library.getFileName().toString()));
                Files.copy(library, jar);
            }
            jar.putNextEntry(new JarEntry("OSGI-INF/"));
            for (Map.Entry<String, String> descriptor : descriptors.entrySet()) {
                jar.putNextEntry(new JarEntry(descriptor.getKey()));
                jar.write(descriptor.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    /** Writes in place, as a user's copy does. */
    Path save(Path file) throws IOException {
        return Files.write(file, stream().readAllBytes());
    }
}
