package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    @TempDir
    Path folder;

    private Installation dodai;

    @BeforeEach
    void unzip() throws IOException {
        dodai = Installation.unzip(folder.resolve("土台 (共有) 100%"), Files.createDirectory(folder.resolve("仕事 場")));
    }

    @Test
    void itRunsReadOnlyThroughALinkInSeveralProcessesAtOnce() throws Exception {
        Installation.tree(dodai.home()).forEach(file -> file.toFile().setWritable(false, false));
        Map<Path, FileTime> before = changed(dodai.home());
        Path link = Files.createSymbolicLink(folder.resolve("dodai"), folder.relativize(dodai.script()));
        Installation linked = new Installation(dodai.home(), link, dodai.work());
        Path cache = folder.resolve("cache");
        Map<String, String> cached = Map.of("XDG_CACHE_HOME", cache.toString());
        Path wall = dodai.home().resolve("examples/gravity-wall.yaml");

        Product.Ended first = linked.run(cached, "run", wall, "--output", "擁壁 1.html");
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.out()).containsPattern("static.sliding +1.724 +1.50 +OK +2.76");
        assertThat(dodai.work().resolve("擁壁 1.html")).content().contains("<svg");

        Callable<Product.Ended> run = () -> linked.run(cached, "run", wall);
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Future<Product.Ended> each : threads.invokeAll(List.of(run, run, run))) {
                assertThat(each.get()).isEqualTo(new Product.Ended(0, first.out(), ""));
            }
        } finally {
            threads.shutdown();
        }
        assertThat(Installation.tree(cache))
                .filteredOn(file -> file.endsWith("classes.jsa"))
                .hasSize(1);
        assertThat(run.call().out()).isEqualTo(first.out());
        // Permissions do not stop root, so this is what shows that nothing is written.
        assertThat(changed(dodai.home())).isEqualTo(before);
    }

    @Test
    void itHoldsWhatItSaysItHolds() throws Exception {
        assertThat(dodai.libraries())
                .contains("dodai-retaining-wall", "picocli", "slf4j-api", "commons-csv", "fastexcel")
                .doesNotContain("dodai-shell", "spark-core_2.13");
        assertThat(dodai.home().resolve("bin/dodai.cmd"))
                .content(StandardCharsets.ISO_8859_1)
                .matches("(?:[ -~]*+\r\n)++");
        assertThat(dodai.home().resolve("completion/dodai.bash")).content().contains("assemble", "--output");
        assertThat(dodai.home().resolve("docs/distribution.md")).exists();
        assertThat(dodai.home().resolve("LICENSE")).hasSameTextualContentAs(Product.ROOT.resolve("LICENSE"));
        assertThat(Product.files(dodai.home().resolve("plugins")))
                .containsExactly(dodai.home().resolve("plugins/README.txt"));
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Product.Ended ended = dodai.run(Map.of("JAVA_HOME", folder.toString()), "list");
        assertThat(ended.status()).isEqualTo(3);
        assertThat(ended.err()).contains("Java 17 or later");
    }

    private static Map<Path, FileTime> changed(Path home) throws IOException {
        Map<Path, FileTime> times = new TreeMap<>();
        for (Path file : Installation.tree(home)) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }
}
