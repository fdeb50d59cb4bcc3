package org.dodai.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.engine.Engine;
import org.dodai.soil.internal.borehole.AgsReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Inspects a real AGS4 file of 25 holes and 576 kB, and one with each of its holes ten times. The file is the British
 * Geological Survey's of the Docklands Light Railway's Woolwich extension; name another with -p file=PATH.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class BoreholeBenchmark {
    private static final String DATA = "\"DATA\",\"";

    @Param("../shared/data/pile/ags/dlr-woolwich.ags")
    public String file = "";

    @Param({"1", "10"})
    public int copies;

    private final Engine engine = Engine.of(List.of(new AgsReader()));
    private Path enlarged = Path.of("");

    @Setup
    public void write() throws IOException {
        Path original = Path.of(System.getProperty("dodai.root", ".")).resolve(file);
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(original, StandardCharsets.ISO_8859_1)) {
            lines.add(line);
            // The first field of a row names its hole.
            for (int copy = 1; copy < copies && line.startsWith(DATA); copy++) {
                lines.add(DATA + copy + "-" + line.substring(DATA.length()));
            }
        }
        enlarged = Files.write(Files.createTempFile("holes", ".ags"), lines, StandardCharsets.ISO_8859_1);
        if (holes(enlarged) != copies * holes(original)) {
            throw new IllegalStateException("The copy has " + holes(enlarged) + " holes");
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(enlarged);
    }

    /** From the disk to the report. */
    @Benchmark
    public Report inspect() {
        return engine.inspect(enlarged, "", "");
    }

    private int holes(Path path) {
        return ((Value.Items)
                        engine.inspect(path, "", "").data().at("boreholes").orElseThrow())
                .items()
                .size();
    }
}
