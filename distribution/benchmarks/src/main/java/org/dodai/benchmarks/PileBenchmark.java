package org.dodai.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.pile.internal.capacity.PileType;
import org.dodai.pile.internal.formula.BuiltInFormulas;
import org.dodai.reliability.internal.Components;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Crude Monte Carlo on a pile through ten layers, each with its own random N, on one thread, in samples per microsecond. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 2, jvmArgs = "-Xmx128m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class PileBenchmark {
    private static final int SAMPLES = 2_000_000;

    private static final String CASE = """
            dodai: 1
            structure:
              type: pile
              formula: nodular-bored
              diameter: 0.5
              length: 19.5
              load: {dist: lognormal, mean: 1800, cov: 0.1}
              bias: {dist: lognormal, mean: 1.53, cov: 0.25, nominal: 1}
              ground: {layers: [%s]}
            analyses:
              reliability: {method: monte-carlo, samples: %s}
            """;

    private final Engine engine = Engine.of(Components.with(PileType.of(List.of(new BuiltInFormulas()))));

    private final String text = CASE.formatted(
            IntStream.rangeClosed(1, 10)
                    .mapToObj(i -> "{bottom: %s, soil: %s, n: {dist: lognormal, mean: %s, cov: 0.3}}"
                            .formatted(2 * i, i % 2 == 0 ? "sand" : "clay", i + 3))
                    .collect(Collectors.joining(", ")),
            SAMPLES);

    /** Makes sure that every sample is evaluated. */
    @Setup
    public void count() {
        double calls = tenLayers().data().number("results", "reliability", "limit_states", "static.bearing", "calls");
        if (calls < SAMPLES) {
            throw new IllegalStateException("Only " + calls + " samples");
        }
    }

    /** From the text of the case to the report. */
    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Report tenLayers() {
        return engine.run(Case.of("pile.yaml", text), RunOptions.defaults().withThreads(1));
    }
}
