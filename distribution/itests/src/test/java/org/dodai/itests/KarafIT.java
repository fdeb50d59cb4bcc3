package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real Karaf, set up as the example is: offline, and with no port but the one that dodai-web is given. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It starts Karaf by its shell script.")
class KarafIT {
    private static final Path EXAMPLE = Product.ROOT.resolve("examples/hosts/karaf");
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    @TempDir
    Path karaf;

    @Test
    void installsTheKarRunsACaseFromItsConsoleAndServesTheApi() throws Exception {
        int port = setUp();
        ProcessBuilder builder = new ProcessBuilder("sh", "bin/karaf")
                .directory(karaf.toFile())
                .redirectErrorStream(true)
                .redirectOutput(karaf.resolve("console.log").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("KARAF_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXTRA_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=.");
        Process process = builder.start();
        try (Writer keyboard = process.outputWriter(StandardCharsets.UTF_8)) {
            Product.await(PATIENCE, () -> !process.isAlive() || takesCommands(), this::console);
            keyboard.write(Files.readString(EXAMPLE.resolve("wall.karaf")));
            keyboard.write("""
                    dodai:run gravity-wall.yaml --set height=-1
                    bundle:install --start file:beam.jar
                    dodai:run beam.yaml
                    feature:install dodai-all
                    dodai:list
                    """);
            keyboard.flush();
            Product.await(PATIENCE, () -> !process.isAlive() || console().contains("org.dodai.bridge"), this::console);
            // The factor is that of Sasaki, Enomoto and Nakajima's Table 2.6, and the beam's β is (100 − 50) / 20.
            assertThat(console())
                    .containsPattern("static.sliding +1.724 +1.50 +OK +2.76")
                    .containsPattern("(?s)Wrote wall.html.*static.sliding +\\d")
                    .containsOnlyOnce("static.overturning")
                    .containsPattern("Error executing command: error: .*structure.height")
                    .containsPattern("static.bending +2.000 .* 2.50")
                    .doesNotContain("Plug-in");
            assertThat(karaf.resolve("wall.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("Mononobe-Okabe");
            Product.await(PATIENCE, () -> Product.catalogAt(port).contains("\"beam\""), this::console);
            keyboard.write("system:shutdown --force\n");
            keyboard.flush();
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    /** Returns the port for the web bundle. */
    private int setUp() throws IOException {
        copy(Product.files(Product.HOSTS.resolve("karaf")).get(0), karaf);
        copy(Product.HOSTS.resolve("karaf-system"), karaf.resolve("system"));
        copy(EXAMPLE.resolve("etc"), karaf.resolve("etc"));
        Files.copy(
                Product.named(Product.ROOT.resolve("features/target"), "dodai-.*\\.kar"), karaf.resolve("dodai.kar"));
        Files.copy(Product.WALL, karaf.resolve("gravity-wall.yaml"));
        BeamJar.named("beam").structure("Beam").save(karaf.resolve("beam.jar"));
        Files.writeString(karaf.resolve("beam.yaml"), BeamJar.study("beam", "form"));
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    karaf.resolve("etc/org.apache.felix.http.cfg"),
                    "org.apache.felix.http.host = 127.0.0.1\norg.osgi.service.http.port = " + free.getLocalPort()
                            + "\n");
            return free.getLocalPort();
        }
    }

    /** The prompt comes early: Karaf restarts its own services as their configuration arrives, and then its log is still. */
    private boolean takesCommands() throws IOException {
        Path file = karaf.resolve("data/log/karaf.log");
        String log = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        return log.contains("| Done.")
                && log.lastIndexOf("Registering commands") > log.lastIndexOf("Unregistering commands")
                && Files.getLastModifiedTime(file).toInstant().plusSeconds(5).isBefore(Instant.now())
                && console().contains("karaf@root");
    }

    private String console() throws IOException {
        return new String(Files.readAllBytes(karaf.resolve("console.log")), StandardCharsets.UTF_8)
                .replaceAll("\\e\\[[\\d;]*m", "");
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : Product.files(from)) {
            Path target = to.resolve(file.getFileName());
            if (Files.isDirectory(file)) {
                copy(file, target);
            } else {
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
