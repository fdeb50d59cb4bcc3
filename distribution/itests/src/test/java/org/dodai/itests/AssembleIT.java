package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Smaller distributions, cut from the zip. */
@DisabledOnOs(OS.WINDOWS)
class AssembleIT {
    private static final Path FOOTING = Product.ROOT.resolve("distribution/example-plugin/target/spread-footing.jar");

    @TempDir
    static Path shared;

    private static Path unzipped;

    @TempDir
    Path folder;

    @BeforeAll
    static void unzip() throws IOException {
        unzipped = Installation.unzip(shared.resolve("full"), shared).home();
    }

    /** The zip itself is dodai-all, and dodai-piles has a test of its own. The pier's sizing needs calibration. */
    @ParameterizedTest
    @CsvSource({
        "dodai-core, tie-rods.yaml, dodai-formula, title=Alone",
        "dodai-calibration, bias.yaml, dodai-calibration, title=Alone",
        "dodai-walls, cantilever-wall.yaml, dodai-retaining-wall, title=Alone",
        "dodai-reinforced-walls, reinforced-wall-fhwa.yaml, dodai-reinforced-wall, title=Alone",
        "dodai-bridge, rc-pier.yaml, dodai-bridge, analyses={check: {}}"
    })
    void eachFeatureRunsAlone(String feature, String example, String bundle, String change) throws Exception {
        Installation small = assemble("new/small", "--features", feature);
        Product.Ended ended = small.run(
                "run", small.home().resolve("examples").resolve(example), "--set", change, "--format", "json");
        assertThat(ended.status()).as(ended.err()).isZero();
        assertThat(ended.out()).contains("\"results\"");
        assertThat(small.libraries()).contains(bundle).doesNotContain("dodai-pile", "dodai-web");
    }

    @Test
    void pilesWithAPlugInListNoWallAndSayWhatToAdd() throws Exception {
        Files.createDirectory(folder.resolve("杭 だけ"));
        Installation piles = assemble("杭 だけ", "--features", "dodai-piles", "--bundle", FOOTING);
        Path examples = piles.home().resolve("examples");
        assertThat(piles.libraries())
                .contains("dodai-pile", "dodai-example-plugin")
                .doesNotContain("dodai-retaining-wall", "jetty-server");
        assertThat(piles.run("list").out()).contains("pile", "spread-footing").doesNotContainIgnoringCase("wall");
        assertThat(piles.run("run", examples.resolve("pile-group.yaml")).status())
                .isZero();

        Product.Ended wall = piles.run("run", examples.resolve("wall-design.yaml"));
        assertThat(wall.status()).isEqualTo(2);
        assertThat(wall.err())
                .containsPattern("gravity-wall.*dodai-walls")
                .containsPattern("design.*dodai-calibration");
        assertThat(piles.run("serve").err()).contains("dodai-web");

        assertThat(piles.run("assemble", "core", "--features", "dodai-core").status())
                .isZero();
        Installation core = Installation.in(folder.resolve("core"), folder);
        assertThat(core.run("new", "gravity-wall").err()).contains("dodai-walls");
        assertThat(core.run("describe", "pile", "--lang", "ja").err()).contains("フィーチャー", "dodai-piles");
    }

    @Test
    void whatIsRefusedLeavesNothingBehind() throws Exception {
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("used")).resolve("mine.jar"), "not a jar");
        assertThat(refusal("new/small", "--features", "dodai-pile")).contains("Did you mean dodai-piles?");
        assertThat(refusal("used", "--features", "dodai-piles")).contains("not an empty folder");
        assertThat(refusal("new/small", "--features", "dodai-piles", "--bundle", mine))
                .contains("mine.jar", "not a bundle");
        assertThat(refusal("new/small", "--features", "dodai-core", "--bundle", FOOTING))
                .contains("spread-footing.jar", "org.dodai.soil", "Nothing was assembled");
        assertThat(Installation.tree(folder)).containsExactly(folder, mine.getParent(), mine);
    }

    private Installation assemble(Object... arguments) throws IOException, InterruptedException {
        Product.Ended ended = attempt(arguments);
        assertThat(ended.status()).as(ended.err()).isZero();
        return Installation.in(folder.resolve(arguments[0].toString()), folder);
    }

    private String refusal(Object... arguments) throws IOException, InterruptedException {
        Product.Ended ended = attempt(arguments);
        assertThat(ended.status()).as(ended.err()).isEqualTo(2);
        return ended.err();
    }

    private Product.Ended attempt(Object... arguments) throws IOException, InterruptedException {
        return Installation.in(unzipped, folder)
                .run(Stream.concat(Stream.of("assemble"), Arrays.stream(arguments))
                        .toArray());
    }
}
