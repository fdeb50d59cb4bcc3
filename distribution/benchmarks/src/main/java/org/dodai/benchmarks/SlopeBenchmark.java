package org.dodai.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.soil.internal.slope.Slope;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole Bishop search in three soils (ACADS problem 1c), from the text of the case to the report, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SlopeBenchmark {
    private static final double PUBLISHED = 1.405;
    private static final Case CASE = Case.of("acads-1c", """
            dodai: 1
            structure:
              type: slope
              floor: 20
              layers:
                - {top: [[0, 25], [30, 25], [50, 35], [90, 35]], unit_weight: 19.5, cohesion: 0, friction_angle: 38}
                - {top: [[0, 25], [30, 25], [50, 29], [54, 31], [90, 31]], unit_weight: 19.5, cohesion: 5.3, friction_angle: 23}
                - {top: [[0, 25], [30, 25], [40, 27], [52, 24], [90, 24]], unit_weight: 19.5, cohesion: 7.2, friction_angle: 20}
            """);

    private final Engine engine = Engine.of(List.of(new Slope()));

    @Setup
    public void compare() {
        if (!(Math.abs(bishopSearch() / PUBLISHED - 1) < 0.01)) {
            throw new IllegalStateException("The search misses the published minimum");
        }
    }

    @Benchmark
    public double bishopSearch() {
        return engine.run(CASE).data().number("results", "check", "checks", "static.global", "factor");
    }
}
