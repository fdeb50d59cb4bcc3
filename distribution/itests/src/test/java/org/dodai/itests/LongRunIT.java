package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads, Spark and a checkpoint change how long a run takes, and no digit. */
class LongRunIT {
    private static final Path SPARK = Product.ROOT.resolve("distribution/spark/target/add-on/spark");
    private static final Path EXAMPLES = Product.ROOT.resolve("examples");

    @TempDir
    Path folder;

    @Test
    void oneThreadTwoThreadsAndSparkGiveTheSameBytes() throws IOException, InterruptedException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.copy(
                Product.ROOT.resolve("distribution/example-plugin/target/spread-footing.jar"),
                plugins.resolve("footing.jar"));
        // A third party's structure whose load is fitted to a table: executors need the bundle and the file.
        Files.writeString(
                folder.resolve("loads.csv"),
                "measured,predicted\n90,100\n112,100\n101,100\n95,100\n121,100\n104,100\n");
        Path footing = Files.writeString(folder.resolve("footing.yaml"), """
                dodai: 1
                structure:
                  type: spread-footing
                  width: 2.4
                  length: 3
                  depth: 1.2
                  vertical: {dist: lognormal, nominal: 1500, bias_from: bias}
                  horizontal: {dist: gumbel, mean: 400, cov: 0.3}
                  moment: 60
                  load_height: 0.6
                  unit_weight: 18
                  friction_angle: {dist: lognormal, mean: 35, cov: 0.08}
                analyses:
                  bias: {data: loads.csv, measured: measured, predicted: predicted}
                  reliability: {method: monte-carlo, samples: 2e6}
                """);
        List<Object> run = List.of(
                "run",
                wall(8_000_000),
                EXAMPLES.resolve("bridge-time-history.yaml"),
                footing,
                "--plugins",
                plugins,
                "--format",
                "json");

        String one = finish(start(run, "--threads", 1));
        assertThat(new ObjectMapper().readTree(one)).hasSize(3).noneMatch(JsonNode::isNull);
        assertThat(finish(start(run, "--threads", 2))).isEqualTo(one);
        assertThat(finish(start(run, "--backend", "spark", "--spark-master", "local[2]")))
                .isEqualTo(one);
        assertThat(Files.readAllLines(folder.resolve("err")))
                .as("each case had work done by Spark")
                .filteredOn(line -> line.endsWith("blocks came from local[2]"))
                .hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void aKilledRunResumesFromItsCheckpoint() throws IOException, InterruptedException {
        List<Object> run = List.of("run", wall(20_000_000), "--format", "json");
        Path checkpoint = folder.resolve("wall.checkpoint");
        Process doomed = start(run, "--checkpoint", checkpoint, "--threads", 1);
        while (doomed.isAlive() && !(Files.exists(checkpoint) && Files.size(checkpoint) > 0x8000)) {
            Thread.sleep(5);
        }
        doomed.destroyForcibly().waitFor();
        long atDeath = Files.size(checkpoint);

        assertThat(finish(start(run, "--checkpoint", checkpoint))).isEqualTo(finish(start(run)));
        assertThat(atDeath).isLessThan(Files.size(checkpoint));
    }

    /** The second run decodes every block that the first encoded. */
    @ParameterizedTest
    @ValueSource(strings = {"bias", "load-factors", "wall-fragility"})
    void aFullCheckpointGivesTheSameResult(String example) {
        Engine engine = Engine.fromClassPath();
        Case input = Case.of(EXAMPLES.resolve(example + ".yaml"));
        RunOptions options = RunOptions.defaults().withCheckpoint(folder.resolve("checkpoint"));
        assertThat(engine.run(input, options).data())
                .isEqualTo(engine.run(input, options).data());
        assertThat(folder.resolve("checkpoint").toFile().length()).isGreaterThan(200);
    }

    @Test
    void aMasterThatIsNoAddressIsBadInput() throws IOException, InterruptedException {
        assertThat(start(List.of("run", wall(1000), "--backend", "spark", "--spark-master", "cluster"))
                        .waitFor())
                .isEqualTo(2);
        assertThat(folder.resolve("err")).content().contains("must be like spark://host:7077");
    }

    private Path wall(long samples) throws IOException {
        String example = Files.readString(Product.WALL);
        return Files.writeString(
                folder.resolve("wall.yaml"),
                example.substring(0, example.indexOf("\nanalyses:"))
                        + "\nanalyses: {reliability: {method: monte-carlo, samples: " + samples + "}}\n");
    }

    private Process start(List<Object> arguments, Object... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=info",
                "-Djava.io.tmpdir=" + folder,
                "-Ddodai.home=" + Product.HOME,
                "-cp",
                Product.HOME.resolve("lib") + File.separator + "*",
                "org.dodai.launcher.Main"));
        Stream.concat(arguments.stream(), Stream.of(more)).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(Map.of("DODAI_SPARK", SPARK.toString(), "SPARK_LOCAL_IP", "127.0.0.1"));
        return builder.start();
    }

    private String finish(Process process) throws IOException, InterruptedException {
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("err")))
                .isZero();
        return Files.readString(folder.resolve("out"));
    }
}
