package org.dodai.reliability.internal.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.Interval;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;

/** Runs a method, and answers exactly for an event that no random variable reaches. */
final class Certainty {
    private Certainty() {}

    static List<Estimate> estimate(
            ReliabilityProblem problem, ReliabilityMethod method, Values options, Execution execution) {
        List<LimitState> events = problem.events();
        Set<Variable> random = Set.copyOf(problem.variables());
        List<Estimate> estimates = random.isEmpty() ? List.of() : method.estimate(problem, options, execution);
        return IntStream.range(0, events.size())
                .mapToObj(i -> isRandom(events.get(i), random) ? estimates.get(i) : certain(method.id(), events.get(i)))
                .toList();
    }

    private static boolean isRandom(LimitState event, Set<Variable> random) {
        return Graph.nodes(List.of(event.margin()), Variable.class).stream().anyMatch(random::contains);
    }

    private static Estimate certain(String method, LimitState event) {
        boolean safe = event.margin().nominal() > 0;
        double pf = safe ? 0 : 1;
        return Estimate.by(method)
                .probability(pf, safe ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY)
                .status(Estimate.Status.BOUND)
                .interval(new Interval(pf, pf))
                .calls(1)
                .warn(Text.of(
                        "no variable with scatter enters it, so it {0} and β is not finite.",
                        "ばらつきのある変数を含まないため{0}、β は有限になりません。",
                        safe ? Text.of("never fails", "破壊することはなく") : Text.of("always fails", "必ず破壊し")))
                .build();
    }
}
