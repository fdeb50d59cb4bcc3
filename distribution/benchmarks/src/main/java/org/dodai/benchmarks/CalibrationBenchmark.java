package org.dodai.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.dodai.api.result.Report;
import org.dodai.calibration.internal.code.CalibrateAnalysis;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.formula.internal.FormulaStructure;
import org.dodai.reliability.internal.Components;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The Eurocode calibration of the examples, from a cold JVM, and the same with ten times its situations. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx2g")
public class CalibrationBenchmark {
    /** There are 81 situations for each point. */
    @Param({"10", "100"})
    public String points = "10";

    @Benchmark
    public Report eurocode() {
        Engine engine =
                Engine.of(Components.with(new FormulaStructure(), new CalibrateAnalysis(Components.reliability())));
        return engine.run(
                Case.of(Path.of(System.getProperty("dodai.root", "."), "examples", "eurocode-calibration.yaml"))
                        .with("analyses.calibrate.portfolio.t.points", points));
    }
}
