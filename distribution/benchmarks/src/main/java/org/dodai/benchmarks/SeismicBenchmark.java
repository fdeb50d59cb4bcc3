package org.dodai.benchmarks;

import java.util.concurrent.TimeUnit;
import org.dodai.retainingwall.internal.displacement.History;
import org.dodai.retainingwall.internal.displacement.MacroElement;
import org.dodai.retainingwall.internal.displacement.Movement;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.internal.block.SlidingBlock;
import org.dodai.seismic.internal.spectrum.DesignSpectrum;
import org.dodai.seismic.internal.spectrum.SyntheticMotions;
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

/** A sliding block and a wall on its macro-element, on one thread, under a 30 s synthetic motion of level 2, type II. */
@State(Scope.Benchmark)
@Fork(value = 2, jvmArgs = "-Xmx128m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class SeismicBenchmark {
    private static final int SAMPLES = 3001;

    private final Accelerogram motion = SyntheticMotions.seeded(
            new DesignSpectrum(DesignSpectrum.Level.LEVEL2_TYPE2, DesignSpectrum.Ground.I, 1), 1, 30);

    /** The standard 5 m gravity wall, with a backfill of 40° and half the passive thrust. It yields at kh 0.235. */
    private final MacroElement wall = new MacroElement(
            new MacroElement.Footing(2.5, 12099.4, 0.66, 0.55, 0.44),
            new MacroElement.Mass(166.75, -0.3983, 1.8966, 98.92),
            new MacroElement.Force(42.24, 199.51, -6.31),
            new MacroElement.Force(223.99, 112.49, 232.70),
            1.0 / 3);

    /** Makes sure that both do move, since a history at rest costs next to nothing. */
    @Setup
    public void check() {
        if (!(motion.size() == SAMPLES && slidingBlock() > 0.5 && macroElement().sliding() > 0.1)) {
            throw new IllegalStateException(motion.size() + " samples, " + slidingBlock() + " m, " + macroElement());
        }
    }

    /** Record samples per microsecond, at a low ky that keeps the block sliding for much of the time. */
    @Benchmark
    @BenchmarkMode(Mode.Throughput)
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    @OperationsPerInvocation(SAMPLES)
    public double slidingBlock() {
        return SlidingBlock.distance(motion, 1, 0.05);
    }

    /** One history at the default step of 0.005 s. */
    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Movement macroElement() {
        return History.residual(wall, motion, 1, 0.005);
    }

    /** One history at a step of 0.001 s. */
    @Benchmark
    @BenchmarkMode(Mode.AverageTime)
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Movement macroElementFine() {
        return History.residual(wall, motion, 1, 0.001);
    }
}
