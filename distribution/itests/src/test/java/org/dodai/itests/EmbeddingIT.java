package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dodai.api.result.Value;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples for plain Java and Equinox, run from their source as the manual runs them. */
class EmbeddingIT {
    private static final Path EXAMPLES = Product.ROOT.resolve("examples/hosts");
    private static final String DODAI = Product.HOME.resolve("bundles") + File.separator + "*" + File.pathSeparator
            + Product.HOME.resolve("lib") + File.separator + "*";

    @TempDir
    Path folder;

    /** β of the standard wall is from an independent calculation. */
    @Test
    void aPlainApplicationRunsACase() throws Exception {
        Product.Ended ended = Product.java(
                folder,
                List.of("-Duser.language=en", "-cp", DODAI, EXAMPLES.resolve("plain-java/Embed.java"), Product.WALL));
        assertThat(ended.err()).isEmpty();
        assertThat(ended.out()).startsWith("base 2.5 m: beta = 2.759").contains("base 3.1 m: beta = 3.");
    }

    @Test
    void equinoxRunsAPluginAndNamesTheFaultyOnes() throws Exception {
        FaultyPluginsIT.fill(Files.createDirectory(folder.resolve("plugins")));
        Files.writeString(folder.resolve("beam.yaml"), BeamJar.study("sound", "form"));
        Path equinox = Product.named(Product.HOSTS.resolve("equinox"), ".*\\.jar");
        Product.Ended ended = Product.java(
                folder,
                List.of(
                        "-cp",
                        equinox + File.pathSeparator + DODAI,
                        EXAMPLES.resolve("equinox/OnEquinox.java"),
                        Product.HOME,
                        "beam.yaml",
                        "plugins"));
        assertThat(ended.out())
                .as(ended.err())
                .contains("Running on org.eclipse.osgi")
                .containsPattern("static.bending +2.000 .* 2.50");
        assertThat(ended.err())
                .contains(
                        "org.nowhere (version 2.1.0 or later)",
                        "before 10.0.0), and what is installed is 1.",
                        "needs Java 99",
                        "no dongle",
                        "no licence file",
                        "org.dodai.reliability has that name");
        assertThat(ended.err().lines())
                .allMatch(line ->
                        line.startsWith("Plug-in ") || line.contains("INFO org.dodai.engine - Installed the plug-in"));
    }

    @Test
    void pluginsOnTheClassPathAreFoundAndScreened() throws Exception {
        Path jar = BeamJar.named("beam")
                .structure("Beam")
                .structure("Variants$BadConstructor")
                .component("Variants$SecondForm", "org.dodai.api.probability.ReliabilityMethod", "")
                .component(
                        "Variants$Sound",
                        BeamJar.STRUCTURE,
                        "<reference name=\"a\" interface=\"com.example.SoilDatabase\"/>")
                .save(folder.resolve("my beam.jar"));
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
            thread.setContextClassLoader(loader);
            Engine engine = Engine.fromClassPath();
            Value data =
                    engine.run(Case.of("beam", BeamJar.study("beam", "form"))).data();
            assertThat(data.number("results", "reliability", "limit_states", "static.bending", "beta"))
                    .isCloseTo(2.5, within(1e-6));
            assertThat(engine.catalog().faults())
                    .map(fault -> fault.reason().english())
                    .satisfiesExactlyInAnyOrder(
                            reason -> assertThat(reason).contains("BadConstructor", "no licence file"),
                            reason -> assertThat(reason).contains("\"form\" is left out"),
                            reason -> assertThat(reason).contains("Sound", "com.example.SoilDatabase"));
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
