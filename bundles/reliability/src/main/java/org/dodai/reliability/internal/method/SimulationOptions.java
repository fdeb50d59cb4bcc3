package org.dodai.reliability.internal.method;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Program;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.reliability.internal.simulation.Stopping;

/** The options that all simulations share, and their defaults. A model with a kernel gets more frugal ones. */
final class SimulationOptions {
    private static final Input<Long> SEED = Input.whole("seed", 0, Long.MAX_VALUE)
            .label("Seed of the random numbers", "乱数の種")
            .byDefault(1);
    private static final Input<Long> SAMPLES = Input.whole("samples", 1, 1_000_000_000_000L)
            .label("Stop after this many samples", "サンプル数")
            .optional();
    private static final Input<Double> TARGET_COV = Input.number(
                    "target_cov", Unit.ONE, Range.from(1e-5).to(0.5))
            .label("Stop at this coefficient of variation of pf", "破壊確率の目標変動係数")
            .optional();
    private static final Input<Long> MAX_CALLS = Input.whole("max_calls", 1, 1_000_000_000_000L)
            .label("Stop after this many evaluations of the model", "モデルの評価回数の上限")
            .optional();

    /** For a method that draws a set number of samples unless it is given a target. */
    static final SimulationOptions COUNTED = new SimulationOptions(
            SAMPLES.defaultRule("1e6 if no other limit is set (kernels: 1e4)", "ほかの停止条件がなければ 1e6（カーネルでは 1e4）"),
            TARGET_COV,
            MAX_CALLS.defaultRule("1e8 unless samples is set (kernels: 1e5)", "samples がなければ 1e8（カーネルでは 1e5）"));

    /** For a method that works to a target unless it is given a number of samples. */
    static final SimulationOptions TARGETED = new SimulationOptions(
            SAMPLES,
            TARGET_COV.defaultRule("0.02 unless samples is set (kernels: 0.05)", "samples がなければ 0.02（カーネルでは 0.05）"),
            MAX_CALLS.defaultRule(
                    "5e6 for each limit state unless samples is set (kernels: 5e4)",
                    "samples がなければ限界状態ごとに 5e6（カーネルでは 5e4）"));

    private final Input<Long> samples;
    private final Input<Double> targetCov;
    private final Input<Long> maxCalls;

    private SimulationOptions(Input<Long> samples, Input<Double> targetCov, Input<Long> maxCalls) {
        this.samples = samples;
        this.targetCov = targetCov;
        this.maxCalls = maxCalls;
    }

    List<Input<?>> inputs() {
        return List.of(targetCov, samples, maxCalls, SEED);
    }

    /** Refuses a number of samples or calls with which the method cannot give an answer. */
    void requireAtLeast(long least, Values options) {
        for (Input<Long> limit : List.of(samples, maxCalls)) {
            options.find(limit)
                    .filter(given -> given < least)
                    .ifPresent(given -> options.reject(
                            limit,
                            Text.of(
                                    "{0} is too few for this method, which needs at least {1}.",
                                    "この手法では {0} は少なすぎます。{1} 以上にしてください。", given, least)));
        }
    }

    Stopping read(Values options, ReliabilityProblem problem) {
        boolean frugal = Program.compile(
                        problem.limitStates().stream().map(LimitState::margin).toList(), problem.variables())
                .hasKernel();
        long seed = options.get(SEED);
        double target = options.find(targetCov).orElse(0.0);
        if (options.isGiven(samples)) {
            return new Stopping(
                    options.get(samples), target, options.find(maxCalls).orElse(Stopping.UNLIMITED), seed);
        }
        if (samples.defaultRule().isEmpty()) {
            return new Stopping(
                    Stopping.UNLIMITED,
                    options.getOr(targetCov, frugal ? 0.05 : 0.02),
                    options.getOr(maxCalls, frugal ? 50_000L : 5_000_000L),
                    seed);
        }
        if (target == 0 && !options.isGiven(maxCalls)) {
            return Stopping.after(options.getOr(samples, frugal ? 10_000L : 1_000_000L), seed);
        }
        return new Stopping(
                Stopping.UNLIMITED, target, options.getOr(maxCalls, frugal ? 100_000L : 100_000_000L), seed);
    }
}
