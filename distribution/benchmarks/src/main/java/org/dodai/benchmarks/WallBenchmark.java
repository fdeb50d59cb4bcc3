package org.dodai.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.core.source64.DotyHumphreySmallFastCounting64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.reliability.internal.Components;
import org.dodai.retainingwall.internal.GravityWall;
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

/** Crude Monte Carlo on the four static checks of the standard wall, on one thread, in samples per microsecond. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 2, jvmArgs = "-Xmx128m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class WallBenchmark {
    private static final int SAMPLES = 4_000_000;
    private static final int MANY_SAMPLES = 100_000_000;
    private static final List<String> CHECKS = List.of("sliding", "eccentricity", "overturning", "bearing");

    private static final String CASE = """
            dodai: 1
            structure:
              type: gravity-wall
              height: 5
              base_width: 2.5
              top_width: 0.4
              front_batter: 0.4
              backfill:
                unit_weight: {dist: normal, mean: 20, cov: 0.05}
                friction_angle: {dist: lognormal, mean: 35, cov: 0.1}
              foundation: {friction: {dist: lognormal, mean: 0.6, cov: 0.15}, allowable_pressure: 110}
            correlations: [[backfill.unit_weight, backfill.friction_angle, 0.5]]
            analyses:
              reliability: {method: monte-carlo}
            """;

    private final Engine engine = Engine.of(Components.with(new GravityWall()));

    /** Makes sure that the two contestants compute the same thing. */
    @Setup
    public void compare() {
        Report report = dodai();
        long[] failures = plainLoop();
        for (int k = 0; k < CHECKS.size(); k++) {
            double pf = report.data().number("results", "reliability", "limit_states", "static." + CHECKS.get(k), "pf");
            double counted = Double.isNaN(pf) ? 0 : pf * SAMPLES;
            if (Math.abs(counted - failures[k]) > 5 * Math.sqrt(counted + failures[k])) {
                throw new IllegalStateException(CHECKS.get(k) + ": " + counted + " failures against " + failures[k]);
            }
        }
    }

    /** From the text of the case to the report. */
    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public Report dodai() {
        return run(SAMPLES);
    }

    /** Ends in an OutOfMemoryError if memory grows with the samples. */
    @Benchmark
    @OperationsPerInvocation(MANY_SAMPLES)
    @Fork(value = 1, jvmArgs = "-Xmx128m")
    @Warmup(iterations = 0)
    @Measurement(iterations = 1, time = 1)
    public Report dodaiHundredMillionIn128Megabytes() {
        return run(MANY_SAMPLES);
    }

    /** The same formulas, generator and kind of sampler, with everything constant taken out of the loop by hand. */
    @Benchmark
    @OperationsPerInvocation(SAMPLES)
    public long[] plainLoop() {
        ZigguratSampler normal =
                ZigguratSampler.NormalizedGaussian.of(new DotyHumphreySmallFastCounting64(new long[] {1, 2, 3}));
        double height = 5;
        double base = 2.5;
        double weight = 23 * 7.25;
        double weightMoment = 23 * (5 * 4.0 / 3 + 2 * 2.2 + 0.25 * (2.4 + 0.1 / 3));
        double alpha = Math.atan(0.1 / height);
        double cosAlpha = Math.cos(alpha);
        double zetaPhi = Math.sqrt(Math.log1p(0.01));
        double zetaMu = Math.sqrt(Math.log1p(0.0225));
        double lambdaPhi = Math.log(Math.toRadians(35)) - zetaPhi * zetaPhi / 2;
        double lambdaMu = Math.log(0.6) - zetaMu * zetaMu / 2;
        double rho = 0.5 * 0.1 / zetaPhi;
        double rest = Math.sqrt(1 - rho * rho);
        long[] failures = new long[CHECKS.size()];
        for (int i = 0; i < SAMPLES; i++) {
            double z = normal.sample();
            double gamma = 20 + z;
            double phi = Math.exp(lambdaPhi + zetaPhi * (rho * z + rest * normal.sample()));
            double mu = Math.exp(lambdaMu + zetaMu * normal.sample());
            double delta = 2 * phi / 3;
            double cosInclination = Math.cos(alpha + delta);
            double root = 1 + Math.sqrt(Math.sin(phi + delta) * Math.sin(phi) / (cosInclination * cosAlpha));
            double top = Math.cos(phi - alpha);
            double thrust = top
                    * top
                    / (cosAlpha * cosAlpha * cosInclination * root * root)
                    * (gamma * height * height / 2 + 10 * height);
            double horizontal = thrust * cosInclination;
            double down = thrust * Math.sin(alpha + delta);
            double vertical = weight + down;
            double moment = weightMoment + down * (base - 0.1 / 3) - horizontal * height / 3;
            double e = Math.abs(base / 2 - moment / vertical);
            double pressure =
                    e <= base / 6 ? vertical / base * (1 + 6 * e / base) : 2 * vertical / (3 * (base / 2 - e));
            failures[0] += mu * vertical > horizontal ? 0 : 1;
            failures[1] += e < base / 6 ? 0 : 1;
            failures[2] += moment > 0 ? 0 : 1;
            failures[3] += e < base / 2 && pressure < 110 ? 0 : 1;
        }
        return failures;
    }

    private Report run(int samples) {
        Case input = Case.of("wall", CASE).with("analyses.reliability.samples", Integer.toString(samples));
        return engine.run(input, RunOptions.defaults().withThreads(1));
    }
}
