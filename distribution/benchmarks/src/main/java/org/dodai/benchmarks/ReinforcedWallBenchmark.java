package org.dodai.benchmarks;

import java.util.concurrent.TimeUnit;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.reinforcedwall.internal.ReinforcedWall;
import org.dodai.reliability.internal.Components;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Crude Monte Carlo on the 31 internal checks of a ten-layer wall with six random inputs, on one thread, in samples a second. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 2, jvmArgs = "-Xmx128m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReinforcedWallBenchmark {
    private static final int SAMPLES = 500_000;
    private static final String CASE = """
            dodai: 1
            structure:
              type: reinforced-wall
              height: 6
              reinforcement_length: 4.2
              scope: [internal]
              fill:
                unit_weight: {dist: normal, mean: 20, cov: 0.05}
                friction_angle: {dist: lognormal, mean: 34, cov: 0.1}
              backfill: {unit_weight: 19, friction_angle: 30}
              foundation: {friction: 0.6}
              pullout_bias: {dist: lognormal, nominal: 1, bias: 1.3, cov: 0.25}
              reinforcement:
                kind: geogrid
                spacing: 0.6
                strength: {dist: lognormal, mean: 60, cov: 0.1}
                stiffness: 400
                connection_strength: {dist: lognormal, mean: 15, cov: 0.15}
            analyses:
              reliability: {method: monte-carlo}
            """;

    @Param({"coulomb", "k-stiffness"})
    public String model = "";

    private final Engine engine = Engine.of(Components.with(ReinforcedWall.with()));

    /** From the text of the case to the report. */
    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Report internalChecks() {
        Case input = Case.of("wall", CASE)
                .with("load_model", model)
                .with("analyses.reliability.samples", Integer.toString(SAMPLES));
        return engine.run(input, RunOptions.defaults().withThreads(1));
    }
}
