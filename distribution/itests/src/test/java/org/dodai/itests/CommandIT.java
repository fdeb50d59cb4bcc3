package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dodai.itests.Product.WALL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command as a user meets it. */
class CommandIT {
    @TempDir
    Path folder;

    @Test
    void theExamplePrintsItsChecksAndWritesItsSheet() throws Exception {
        Product.Ended ended = dodai("run", WALL, "--output", "wall.html", "--output", "wall.json");
        assertThat(ended.status()).isZero();
        assertThat(ended.out())
                .containsPattern("static.sliding +1.724 +1.50 +OK +2.76 +2.90e-3 +μ ")
                .contains("not for collapse")
                .doesNotContain("Warnings");
        assertThat(Files.readString(folder.resolve("wall.html"))).contains("<svg", "Mononobe-Okabe", "default: 2φ/3");
        assertThat(json(Files.readString(folder.resolve("wall.json")))
                        .at("/provenance/bundles")
                        .has("org.dodai.retainingwall"))
                .isTrue();
    }

    @Test
    void aJapaneseSheetKeepsAHostileTitleAsText() throws Exception {
        assertThat(dodai("run", WALL, "--lang", "ja", "--set", "title=<script>a #1</script>", "-o", "wall.html")
                        .out())
                .contains("安全率");
        assertThat(Files.readString(folder.resolve("wall.html")))
                .contains("&lt;script&gt;a #1", "主働土圧係数")
                .doesNotContain("<script");
    }

    @Test
    void theExitStatusTellsWhatHappened() throws Exception {
        assertThat(dodai("run", WALL, "--strict").status()).isEqualTo(1);
        assertThat(dodai("run", WALL, "--strict", "--set", "situations={static: {}}")
                        .status())
                .isZero();
        assertThat(dodai("rn").err()).contains("Did you mean run?");
        Files.writeString(folder.resolve("wall.html"), "earlier");
        Product.Ended bad = dodai("run", WALL, "--set", "height=-1", "--set", "surchage=1", "-o", "wall.html");
        assertThat(bad.status()).isEqualTo(2);
        assertThat(bad.out()).isEmpty();
        assertThat(bad.err())
                .contains("structure.height", "Did you mean surcharge?")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("wall.html")).hasContent("earlier");
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforehand() throws Exception {
        Files.copy(WALL, folder.resolve("case.json"));
        assertThat(dodai("run", "case.json", "-o", "case.json").err()).contains("overwrite the case");
        assertThat(dodai("run", "case.json", "-o", "none/wall.html").err()).contains("folder");
        assertThat(dodai("run", "case.json", "-o", "wall.pdf").err()).contains(".html");
    }

    @Test
    void aSimulationGivesTheSameBytesOnAnyThreadsAndAgreesWithAnIndependentOne() throws Exception {
        String options = "analyses.reliability={method: monte-carlo, samples: 2e7, checks: [static.sliding]}";
        Product.Ended one = dodai("run", WALL, "--format", "json", "--set", options, "--threads", 1);
        assertThat(dodai("run", WALL, "--format", "json", "--set", options, "--threads", 3))
                .isEqualTo(one);
        assertThat(one.err()).isEmpty();
        // The reference is from 8 million samples, and so has an error of 0.7% itself.
        assertThat(json(one.out())
                        .at("/results/reliability/limit_states/static.sliding/pf")
                        .asDouble())
                .isCloseTo(0.0026945, withinPercentage(2.5));
    }

    @Test
    void everyStarterCaseRunsAndEveryCaseFitsTheSchema() throws Exception {
        List<Path> cases = new ArrayList<>();
        try (InProcess command = new InProcess()) {
            for (JsonNode type :
                    json(command.run("list", "--format", "json").out()).path("structure_types")) {
                String id = type.path("id").asText();
                cases.add(Files.writeString(
                        folder.resolve(id + ".yaml"), command.run("new", id).out()));
                assertThat(command.run("describe", id).out()).contains("Allowed", "Default");
            }
        }
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(dodai("schema").out());
        for (Path file :
                Stream.concat(cases.stream(), Product.examples().stream()).toList()) {
            assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
        }
        for (String fault : List.of(
                "surcharge|surchage",
                "height: 5.0|height: -5",
                "method: form|method: form, seed: 1",
                "cov: 0.05|covv: 0.05")) {
            String[] change = fault.split("\\|", 2);
            assertThat(schema.validate(Files.readString(WALL).replace(change[0], change[1]), InputFormat.YAML))
                    .as(fault)
                    .isNotEmpty();
        }
        // Sampling a slope takes half a minute here, and the test kit has run each starter as it is.
        for (Path file : cases) {
            Files.writeString(file, Files.readString(file).replace("reliability: {}", "reliability: {method: form}"));
        }
        Product.Ended all = dodai(Stream.concat(Stream.of("run", "--format", "json"), cases.stream())
                .toArray());
        assertThat(all.status()).as(all.err()).isZero();
        assertThat(json(all.out()))
                .hasSize(cases.size())
                .allMatch(result -> !result.path("results").isEmpty());
    }

    @Test
    void aJarThatIsNoBundleIsNamedAndTheRestWorks() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("plugins")).resolve("broken.jar"), "not a jar");
        Product.Ended ended = dodai("list", "--plugins", "plugins");
        assertThat(ended.err()).contains("Plug-in broken.jar: it cannot be read as a jar");
        assertThat(ended.out()).contains("gravity-wall");
    }

    @Test
    void theAssemblyHoldsTheBundlesOfTheFeatureFile() throws Exception {
        // Karaf brings some of these itself, such as Declarative Services in its scr feature.
        String framework = "org\\.(osgi|apache\\.felix)\\..*";
        List<String> listed = Pattern.compile("mvn:[^/]+/([^/]+)/([^<]+)<")
                .matcher(Files.readString(Product.ROOT.resolve("features/target/feature/feature.xml")))
                .results()
                .map(found -> found.group(1) + "-" + found.group(2) + ".jar")
                .filter(name -> !name.matches("dodai-shell-.*|" + framework))
                .distinct()
                .toList();
        assertThat(Product.files(Product.HOME.resolve("bundles")).stream()
                        .map(jar -> jar.getFileName().toString())
                        .filter(name -> !name.matches(framework)))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private Product.Ended dodai(Object... arguments) throws IOException, InterruptedException {
        return Product.dodai(folder, arguments);
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }
}
