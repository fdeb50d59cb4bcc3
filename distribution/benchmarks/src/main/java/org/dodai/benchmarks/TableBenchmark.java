package org.dodai.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.dodai.api.result.Report;
import org.dodai.calibration.internal.bias.BiasAnalysis;
import org.dodai.data.internal.CsvReader;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.reliability.internal.Components;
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

/** A synthetic table of three columns, from the disk to the report. Run it with {@code -prof gc} for the memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-Xmx3g")
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class TableBenchmark {
    @Param({"1000000", "10000000"})
    int rows;

    @Param({"UTF-8", "windows-31j"})
    String encoding = "";

    private final Engine engine = Engine.of(Components.with(new CsvReader(), new BiasAnalysis()));
    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("dodai-table-", ".csv");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file, Charset.forName(encoding))) {
            out.write("番号,measured,predicted\r\n");
            for (int row = 1; row <= rows; row++) {
                int predicted = random.nextInt(300, 3000);
                long measured = Math.round(predicted * Math.exp(0.3 * random.nextGaussian()));
                out.write("W" + row + "," + measured / 100.0 + "," + predicted / 100.0 + "\r\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    /** Reads every cell and finds the range of every column. */
    @Benchmark
    public Report read() {
        return engine.inspect(file, "", "");
    }

    @Benchmark
    public Report bias() {
        return engine.run(Case.of("case", "dodai: 1\nanalyses: {bias: {data: " + file.getFileName() + "}}")
                .inFolder(file.resolveSibling("")));
    }
}
