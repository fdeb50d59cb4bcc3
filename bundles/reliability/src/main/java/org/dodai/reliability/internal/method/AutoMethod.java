package org.dodai.reliability.internal.method;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.Interval;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.result.Value;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.simulation.Stopping;
import org.osgi.service.component.annotations.Component;

/** {@code method: auto}, the default. */
@Component(service = ReliabilityMethod.class)
public final class AutoMethod extends Method {
    public static final String ID = "auto";

    public AutoMethod() {
        super(
                ID,
                Text.of("Automatic choice, with an honest interval", "手法の自動選択（誤差評価付き）"),
                Text.of(
                        "Looks for the failure regions by design points and by a run of subset simulation, then estimates pf by"
                                + " importance sampling fitted to them, by crude Monte Carlo if failure is common, or by repeated subset"
                                + " simulation if no density fits.",
                        "設計点の探索とサブセット法で破壊領域を調べ、それに合わせた重点サンプリングで破壊確率を推定します。"
                                + "破壊がまれでなければモンテカルロ法を、適切な抽出分布がなければサブセット法の繰り返しを用います。"));
    }

    @Override
    public List<Input<?>> inputs() {
        return SimulationOptions.TARGETED.inputs();
    }

    @Override
    public void validate(Values options) {
        SimulationOptions.TARGETED.requireAtLeast(100, options);
    }

    @Override
    public List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
        Stopping stopping = SimulationOptions.TARGETED.read(options, problem);
        List<AutoRun.Outcome> outcomes = oneByOne(
                problem,
                execution,
                (event, members, part) -> dominated(event, members, stopping)
                        .orElseGet(() -> new AutoRun(problem, event, stopping, part).run(members)));
        return outcomes.stream().map(AutoRun.Outcome::estimate).toList();
    }

    /** A series system needs no samples of its own where its lesser members add up to less than the error of the greatest. */
    private static Optional<AutoRun.Outcome> dominated(
            LimitState event, List<AutoRun.Outcome> members, Stopping stopping) {
        List<Estimate> estimates =
                members.stream().map(AutoRun.Outcome::estimate).toList();
        if (event.parallel()
                || estimates.stream().anyMatch(member -> member.status() == Estimate.Status.NOT_CONVERGED)) {
            return Optional.empty();
        }
        List<Estimate> ranked = estimates.stream()
                .filter(member -> member.pf() >= 0)
                .sorted(Comparator.comparingDouble(Estimate::pf).reversed())
                .toList();
        if (ranked.isEmpty()
                || ranked.get(0).status() != Estimate.Status.OK
                || ranked.get(0).interval().isEmpty()) {
            return Optional.empty();
        }
        Estimate top = ranked.get(0);
        double rest = ranked.stream()
                        .skip(1)
                        .mapToDouble(
                                member -> member.interval().map(Interval::high).orElse(member.pf()))
                        .sum()
                + Method.unseen(estimates);
        if (!(rest < 0.2 * top.cov() * top.pf())) {
            return Optional.empty();
        }
        Interval interval = top.interval().orElseThrow();
        Estimate.Builder system = Estimate.by(ID)
                .probability(top.pf(), top.beta())
                .cov(top.cov())
                .interval(new Interval(interval.low(), Math.min(1, interval.high() + rest)));
        system.details().put("seed", stopping.seed()).put("methods", Value.list(List.of("bounds"), Value::of));
        return Optional.of(new AutoRun.Outcome(
                system.build(),
                members.stream().flatMap(member -> member.points().stream()).toList()));
    }
}
