package org.dodai.benchmarks;

import java.util.concurrent.TimeUnit;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.reliability.internal.Components;
import org.dodai.retainingwall.internal.CantileverWall;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Crude Monte Carlo on a cantilever wall whose thrust is found by trial wedge, on one thread, in walls per second. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 2, jvmArgs = "-Xmx128m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TrialWedgeBenchmark {
    private static final int WALLS = 100_000;
    private static final Case WALL = Case.of("wall", """
            dodai: 1
            structure:
              type: cantilever-wall
              height: 5
              base_width: 3
              slab_thickness: 0.4
              toe_width: 0.6
              top_width: 0.4
              backfill:
                unit_weight: {dist: normal, mean: 20, cov: 0.05}
                friction_angle: {dist: lognormal, mean: 35, cov: 0.1}
              foundation: {friction: {dist: lognormal, mean: 0.6, cov: 0.15}, allowable_pressure: 300}
              situations: {static: {earth_pressure: trial-wedge}}
            analyses:
              reliability: {method: monte-carlo}
            """).with("analyses.reliability.samples", Integer.toString(WALLS));

    private final Engine engine = Engine.of(Components.with(new CantileverWall()));

    @Benchmark
    @OperationsPerInvocation(WALLS)
    public Report levelGround() {
        return run(WALL);
    }

    /** Four stretches of ground, each searched with a tension crack and without. */
    @Benchmark
    @OperationsPerInvocation(WALLS)
    public Report brokenGroundWithStripWaterAndCohesion() {
        return run(WALL.with("backfill.surface", "[[0.5, 0], [3.5, 1.5]]")
                .with("backfill.cohesion", "5")
                .with("strip_loads", "[{pressure: 20, from: 4, to: 8}]")
                .with("water", "{back: {dist: uniform, min: 0, max: 2}}"));
    }

    private Report run(Case input) {
        return engine.run(input, RunOptions.defaults().withThreads(1));
    }
}
