package org.dodai.reliability.internal.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** Answers exactly for the events that no random variable decides, and gives the method only the rest. */
final class Certainty {
    private final ReliabilityProblem problem;
    private final Set<Variable> random;

    /** Whether each certain event fails. */
    private final Map<String, Boolean> certain = new HashMap<>();

    /** The other events, with the certain members taken out of systems. */
    private final Map<String, LimitState> open = new LinkedHashMap<>();

    private Certainty(ReliabilityProblem problem) {
        this.problem = problem;
        random = Set.copyOf(problem.variables());
        problem.limitStates().forEach(this::sortLimitState);
        problem.systems().forEach(this::sortSystem);
    }

    static List<Estimate> estimate(
            ReliabilityProblem problem, ReliabilityMethod method, Values options, Execution execution) {
        Certainty sorted = new Certainty(problem);
        Iterator<Estimate> estimates = sorted.open.isEmpty()
                ? Collections.emptyIterator()
                : method.estimate(sorted.rest(), options, execution).iterator();
        return problem.events().stream()
                .map(event -> sorted.certain.get(event.name()))
                .map(fails -> fails == null ? estimates.next() : exact(method.id(), fails))
                .toList();
    }

    private ReliabilityProblem rest() {
        return new ReliabilityProblem(
                problem.joint(),
                open.values().stream()
                        .filter(event -> event.members().isEmpty())
                        .toList(),
                open.values().stream()
                        .filter(event -> !event.members().isEmpty())
                        .toList());
    }

    private void sortLimitState(LimitState event) {
        if (Graph.nodes(List.of(event.margin()), Variable.class).stream().anyMatch(random::contains)) {
            open.put(event.name(), event);
        } else {
            certain.put(event.name(), !(event.margin().nominal() > 0));
        }
    }

    private void sortSystem(LimitState system) {
        Boolean decisive = !system.parallel();
        List<String> names = system.members().stream().map(LimitState::name).toList();
        List<LimitState> members =
                names.stream().filter(open::containsKey).map(open::get).toList();
        if (names.stream().anyMatch(name -> decisive.equals(certain.get(name)))) {
            certain.put(system.name(), decisive);
        } else if (members.isEmpty()) {
            certain.put(system.name(), !decisive);
        } else {
            open.put(
                    system.name(),
                    system.parallel()
                            ? LimitState.parallel(system.name(), members)
                            : LimitState.series(system.name(), members));
        }
    }

    private static Estimate exact(String method, boolean fails) {
        double pf = fails ? 1 : 0;
        return Estimate.by(method)
                .probability(pf, fails ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                .status(Estimate.Status.BOUND)
                .interval(new Interval(pf, pf))
                .calls(1)
                .warn(Text.of(
                        "no variable with scatter decides it, so it {0} and β is not finite.",
                        "ばらつきのある変数に左右されないため{0}、β は有限になりません。",
                        fails ? Text.of("always fails", "必ず破壊し") : Text.of("never fails", "破壊することはなく")))
                .build();
    }
}
