package org.dodai.calibration.internal.resistance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;
import org.dodai.api.graph.BlockEvaluator;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Interval;
import org.dodai.api.probability.JointDistribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.probability.Reliability;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Job;

/** {@code method: monte-carlo}. Each sample has a φ at which it just fails, so one pass answers either question. */
final class SimulatedSolver implements Solver {
    static final String ID = "monte-carlo";

    /** The name that other analyses give to their surest method, and that FORM advises when in doubt. */
    static final String AUTO = "auto";

    private static final int BLOCK = 4096;
    private static final int FEWEST_FAILURES = 10;
    private static final int ENOUGH_FAILURES = 100;
    private static final Input<Long> SAMPLES = Input.whole("samples", 100, QuantileWindow.MOST_VALUES)
            .label("Number of samples", "サンプル数")
            .defaultRule("1e6, or up to 1e8 so that 1000 fail at the target", "1e6（目標 β で 1000 個が破壊するよう 1e8 まで増加）");
    private static final Input<Long> SEED = Input.whole("seed", 0, Long.MAX_VALUE)
            .label("Seed of the random numbers", "乱数の種")
            .byDefault(1);

    private final Reliability reliability;

    private final String id;

    SimulatedSolver(String id, Reliability reliability) {
        this.id = id;
        this.reliability = reliability;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Text title() {
        return Text.of("Monte Carlo", "モンテカルロ法");
    }

    @Override
    public Text description() {
        return Text.of(
                "Each sample fails from φ = (R/Rn) Σγ·Sn / ΣS upwards, so φ for a target is the Φ(−β) fractile of that"
                        + " ratio, with an interval from order statistics. A resistance of zero or less fails under any load.",
                "各サンプルは φ が (R/Rn) Σγ·Sn / ΣS 以上のとき破壊します。目標 β に対する φ はこの比の Φ(−β) 分位点で、信頼区間は順序統計量によります。抵抗が 0 以下のサンプルは荷重によらず破壊とします。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(SAMPLES, SEED);
    }

    @Override
    public Work prepare(Member member, Question question, Values options) {
        double pf = question.seeksPhi() ? Question.pf(question.given()) : 1;
        long samples = options.getOr(SAMPLES, (long) Math.min(1e8, 1e6 * Math.ceil(1e-3 / pf)));
        if (samples * pf < FEWEST_FAILURES) {
            options.reject(
                    SAMPLES,
                    Text.of(
                            "{0} samples are too few for β = {1}, which needs at least {2}. Give more, up to 1e9, or use method: form.",
                            "β = {1} に対してサンプル数 {0} は少なすぎます（{2} 以上必要）。1e9 を上限に増やすか、method: form を使ってください。",
                            samples,
                            question.given(),
                            Math.ceil(FEWEST_FAILURES / pf)));
        }
        long seed = options.get(SEED);
        return (execution, sheet) -> {
            Fields.Builder details = Fields.builder().put("samples", samples);
            if (question.seeksPhi()) {
                QuantileWindow window = new QuantileWindow(pf, samples);
                simulate(member, samples, seed, execution, window::add);
                if (!(window.quantile() > 0 && Double.isFinite(window.quantile()))) {
                    throw new AnalysisException(Text.of(
                            "No φ gives β = {0} in these samples: the resistance or the load is too often zero or less. Use distributions that stay positive.",
                            "抵抗または荷重が 0 以下となるサンプルが多く、β = {0} となる φ がありません。正の値だけをとる分布を使ってください。", question.given()));
                }
                warnIfFew(Math.round(samples * pf), samples, sheet);
                return question.answer(window.quantile(), Optional.of(window.interval()), details.build());
            }
            long[] failures = {0};
            simulate(member, samples, seed, execution, critical -> failures[0] += critical > question.given() ? 0 : 1);
            warnIfFew(failures[0], samples, sheet);
            double beta = Question.beta(failures[0] / (double) samples);
            if (!Double.isFinite(beta)) {
                sheet.warn(Text.of(
                        "No sample, or every one, failed: β has no estimate, only one end of its interval.",
                        "破壊したサンプルが 0 個または全数のため、β は求まらず、信頼区間の片側だけを示します。"));
            }
            return question.answer(
                    Double.isFinite(beta) ? beta : Double.NaN,
                    Optional.of(betaInterval(failures[0], samples)),
                    details.put("failures", failures[0]).build());
        };
    }

    /** Hands over each sample's critical φ, in the order of the blocks. */
    private void simulate(Member member, long samples, long seed, Execution execution, DoubleConsumer sink) {
        JointDistribution joint = reliability.joint(member.scattered(), List.of());
        Map<Variable, Expr> fixed = new HashMap<>();
        member.variables().stream()
                .filter(each -> each.distribution().sd() == 0)
                .forEach(each -> fixed.put(
                        each.variable(), Expr.constant(each.distribution().mean())));
        Program program = Program.compile(
                Graph.replace(List.of(member.capacity(), member.demand()), fixed),
                joint.variables().stream().map(RandomVariable::variable).toList());
        Job<double[]> job = Job.ofNumbers((samples + BLOCK - 1) / BLOCK, () -> {
            JointDistribution.Sampler sampler = joint.sampler();
            BlockEvaluator evaluator = program.blockEvaluator(BLOCK);
            return block -> {
                double[] critical = new double[(int) Math.min(BLOCK, samples - block * BLOCK)];
                sampler.start(seed, block);
                sampler.draw(evaluator.arguments(), critical.length);
                evaluator.evaluate(critical.length);
                double[] capacity = evaluator.output(0);
                double[] demand = evaluator.output(1);
                for (int i = 0; i < critical.length; i++) {
                    double ratio = capacity[i] / Math.max(0, demand[i]);
                    critical[i] = ratio > 0 ? ratio : 0;
                }
                return critical;
            };
        });
        long[] done = {0};
        execution.run(job, critical -> {
            for (double each : critical) {
                sink.accept(each);
            }
            done[0] += critical.length;
            execution.progress(done[0] / (double) samples);
            return true;
        });
    }

    /** Clopper and Pearson's interval, turned into β. */
    private static Interval betaInterval(long failures, long samples) {
        double failed = (double) failures;
        double safe = (double) (samples - failures);
        double least = failed == 0 ? 0 : BetaDistribution.of(failed, safe + 1).inverseCumulativeProbability(0.025);
        double most = safe == 0 ? 1 : BetaDistribution.of(failed + 1, safe).inverseSurvivalProbability(0.025);
        return new Interval(Question.beta(most), Question.beta(least));
    }

    private static void warnIfFew(long failures, long samples, Result.Builder sheet) {
        if (failures < ENOUGH_FAILURES) {
            sheet.warn(Text.of(
                    "Only {0} of {1} samples fail, so the result is rough. Give more samples, or use method: form.",
                    "{1} サンプル中、破壊は {0} 個だけで、精度が不十分です。samples を増やすか、method: form を使ってください。", failures, samples));
        }
    }
}
