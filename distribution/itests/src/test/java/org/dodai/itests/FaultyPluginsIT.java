package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One folder with every sort of faulty plug-in, as the command's user meets it. */
class FaultyPluginsIT {
    @TempDir
    static Path folder;

    private static Product.Ended listed;

    @BeforeAll
    static void listWithAllOfThem() throws Exception {
        fill(Files.createDirectory(folder.resolve("faulty")));
        listed = Product.dodai(folder, "list", "--format", "json", "--plugins", "faulty");
    }

    static void fill(Path plugins) throws IOException {
        Files.writeString(plugins.resolve("text.jar"), "not a jar");
        Files.writeString(plugins.resolve("._sound.jar"), "left by macOS");
        Files.copy(Product.named(Product.HOME.resolve("bundles"), "dodai-formula.*"), plugins.resolve("builtin.jar"));
        BeamJar.named("plain").without("Bundle-SymbolicName").save(plugins.resolve("plain.jar"));
        BeamJar.named("garbled").header("Bundle-Version", "one").save(plugins.resolve("garbled.jar"));
        BeamJar.named("empty").save(plugins.resolve("empty.jar"));
        BeamJar.named("library")
                .importing("org.nowhere;version=2.1")
                .header("Export-Package", "com.example.beam")
                .save(plugins.resolve("library.jar"));
        BeamJar.named("client").importing("com.example.beam").save(plugins.resolve("client.jar"));
        BeamJar.named("newer")
                .importing("org.apache.commons.math3.util;version=\"[4,5)\"")
                .save(plugins.resolve("newer.jar"));
        BeamJar.named("future")
                .header("Import-Package", "org.dodai.api;version=\"[9.1,10)\"")
                .save(plugins.resolve("future.jar"));
        BeamJar.named("java")
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .save(plugins.resolve("java.jar"));
        BeamJar.named("activator")
                .header("Bundle-Activator", "com.example.beam.Variants$BadActivator")
                .save(plugins.resolve("activator.jar"));
        BeamJar.named("waiting")
                .component(
                        "Beam", BeamJar.STRUCTURE, "<reference name=\"soil\" interface=\"com.example.SoilDatabase\"/>")
                .save(plugins.resolve("waiting.jar"));
        BeamJar.named("method")
                .component("Variants$SecondForm", "org.dodai.api.probability.ReliabilityMethod", "")
                .save(plugins.resolve("method.jar"));
        for (String variant : List.of(
                "Sound",
                "Twin",
                "Usurper",
                "BadConstructor",
                "BadConstant",
                "BadId",
                "BadInputs",
                "BadModel",
                "BadKernel")) {
            String name = variant.toLowerCase(Locale.ROOT);
            BeamJar.named(name).structure("Variants$" + variant).save(plugins.resolve(name + ".jar"));
        }
        BeamJar.named("lost").structure("Renamed").save(plugins.resolve("lost.jar"));
        BeamJar.named("fat")
                .without("Import-Package")
                .embedding(Product.named(Product.HOME.resolve("bundles"), "dodai-api.*"))
                .structure("Beam")
                .save(plugins.resolve("fat.jar"));
        BeamJar.named("formulas")
                .importing("org.dodai.pile")
                .component("Variants$BadFormulas", "org.dodai.pile.PileFormulas", "")
                .save(plugins.resolve("formulas.jar"));
        BeamJar.named("rival").structure("Variants$Twin").save(plugins.resolve("rival.jar"));
        BeamJar.named("kept").structure("Beam").save(plugins.resolve("kept-1.jar"));
        BeamJar.named("kept").header("Bundle-Version", "2").structure("Beam").save(plugins.resolve("kept-2.jar"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text.jar           | cannot be read as a jar
            plain.jar          | not an OSGi bundle
            garbled.jar        | cannot be installed
            builtin.jar        | the same bundle is installed already
            empty.jar          | offers no service
            library.jar        | the package org.nowhere (version 2.1.0 or later), which no bundle exports
            client.jar         | the bundle com.example.library, which has not started either
            newer.jar          | org.apache.commons.math3.util (version 4.0.0 or later, before 5.0.0), and what is installed is 3.6.1
            future.jar         | another version of Dodai's API
            future.jar         | org.dodai.api (version 9.1.0 or later, before 10.0.0), and what is installed is 1.
            java.jar           | needs Java 99
            activator.jar      | its activator failed: java.lang.IllegalStateException: no dongle (Variants.java:
            waiting.jar        | needs a service that no bundle offers: com.example.SoilDatabase
            badconstructor.jar | could not be created: java.lang.IllegalStateException: no licence file
            lost.jar           | com.example.beam.Renamed could not be created: a class is missing
            fat.jar            | its own copy of Dodai's API
            formulas.jar       | it made "pile" fail: java.lang.IllegalStateException: no formulas
            badconstant.jar    | NumberFormatException: For input string: "a hundred"
            badid.jar          | id() failed: java.lang.UnsupportedOperationException: to do
            badinputs.jar      | inputs() failed: java.lang.StackOverflowError
            usurper.jar        | the built-in bundle org.dodai.retainingwall has that name
            method.jar         | the built-in bundle org.dodai.reliability has that name
            twin.jar           | by rival.jar (com.example.rival), twin.jar (com.example.twin), so none of them is used
            rival.jar          | installed more than once
            kept-1.jar         | com.example.kept is in more than one jar
            kept-2.jar         | com.example.kept is in more than one jar
            """)
    void eachIsNamedOnceWithItsReason(String jar, String reason) {
        assertThat(listed.err().lines().filter(line -> line.startsWith("warning: Plug-in " + jar)))
                .as(listed.err())
                .singleElement()
                .asString()
                .contains(reason);
    }

    @Test
    void theListHasTheRestAndNothingElseIsPrinted() throws IOException {
        JsonNode list = new ObjectMapper().readTree(listed.out());
        assertThat(listed.status()).isZero();
        assertThat(list.path("structure_types").findValuesAsText("id"))
                .containsOnlyOnce("gravity-wall", "sound")
                .doesNotContain("twin", "beam", "badinputs");
        assertThat(listed.err().lines())
                .allMatch(line -> line.startsWith("warning: Plug-in "))
                .noneMatch(line -> line.contains("sound.jar"))
                .hasSameSizeAs(list.path("faults"));
    }

    @Test
    void theSchemaIsWrittenAndTheReasonsAreInJapaneseToo() throws Exception {
        Product.Ended ended = Product.dodai(folder, "schema", "--lang", "ja", "--plugins", "faulty");
        assertThat(new ObjectMapper()
                        .readTree(ended.out())
                        .at("/properties/structure/properties/type/enum")
                        .toString())
                .contains("\"sound\"", "\"gravity-wall\"");
        assertThat(ended.err().lines())
                .hasSameSizeAs(listed.err().lines().toList())
                .allMatch(line -> line.startsWith("警告: プラグイン ") && !line.matches(".*\\b(it|its|It|the)\\b.*"));
    }

    @Test
    void aCaseThatMeetsAFaultNamesThePluginAndTheOtherCasesRun() throws Exception {
        for (String type : List.of("badmodel", "badkernel", "twin", "sound")) {
            Files.writeString(
                    folder.resolve(type + ".yaml"), BeamJar.study(type, type.equals("sound") ? "form" : "monte-carlo"));
        }
        Product.Ended ended = Product.dodai(
                folder,
                "run",
                "badmodel.yaml",
                "badkernel.yaml",
                "twin.yaml",
                "sound.yaml",
                Product.WALL,
                "--format",
                "json",
                "--plugins",
                "faulty");
        assertThat(ended.status()).isEqualTo(3);
        assertThat(ended.err().lines().filter(line -> line.startsWith("error: ")))
                .satisfiesExactly(
                        model -> assertThat(model)
                                .contains("badmodel.jar", "a class is missing", "org.slf4j.LoggerFactory"),
                        kernel -> assertThat(kernel)
                                .contains("badkernel.jar", "AssertionError: singular (Variants.java:")
                                .doesNotContain("sound.jar"),
                        twin -> assertThat(twin).contains("twin.yaml", "installed more than once"));
        JsonNode results = new ObjectMapper().readTree(ended.out());
        assertThat(results.at("/3/results/reliability/limit_states/static.bending/beta")
                        .asDouble())
                .isCloseTo(2.5, within(1e-6));
        assertThat(results.at("/4/provenance/bundles").has("org.dodai.retainingwall"))
                .isTrue();
    }

    @Test
    void jarsBesideTheCaseOrInTheWorkingFolderAreNotLoaded(@TempDir Path elsewhere) throws Exception {
        BeamJar.named("beam")
                .structure("Beam")
                .save(Files.createDirectory(elsewhere.resolve("plugins")).resolve("beam.jar"));
        Files.writeString(elsewhere.resolve("beam.yaml"), BeamJar.study("beam", "form"));
        assertThat(Product.dodai(elsewhere, "run", "beam.yaml").err()).contains("\"beam\" is not installed");
    }
}
