package org.dodai.reliability.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.result.Value;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Polyhedron;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.system.FirstOrder;

/** Combines the first-order modes of a system's members. */
final class FirstOrderSystem {
    private static final int MOST_MODES = 256;

    private final String method;
    private final LimitState system;
    private final List<FirstOrderResult> members;

    FirstOrderSystem(String method, LimitState system, List<FirstOrderResult> members) {
        this.method = method;
        this.system = system;
        this.members = members;
    }

    /**
     * Linearises a parallel system at its joint design points, where the members' own planes may be far off.
     *
     * @param correction the factor by which the curvature at a point changes its probability
     */
    FirstOrderResult atJointPoints(
            ReliabilityProblem problem, ToDoubleFunction<Found> correction, Execution execution) {
        if (!system.parallel()
                || members.stream().anyMatch(member -> member.modes().isEmpty())) {
            return combined();
        }
        Calls calls = new Calls(Long.MAX_VALUE, () -> execution.progress(0));
        Search search = new Search(Region.failure(problem, system.margin()), calls);
        if (search.region().isSafeSide()) {
            return combined();
        }
        search.thoroughly();
        SpotCheck check = SpotCheck.exploring(search, calls);
        if (search.doubt().isPresent()) {
            return new FirstOrderResult(
                    FirstOrderResult.without(method, search).calls(calls.used()).build(), List.of());
        }
        List<Polyhedron> modes = search.distinctPoints().stream()
                .map(point -> mode(point, correction.applyAsDouble(point)))
                .toList();
        Estimate.Builder estimate = estimate(modes).designPoints(Method.designPoints(search));
        long checked = check.challenge(estimate, execution);
        return new FirstOrderResult(estimate.calls(calls.used() + checked).build(), modes);
    }

    /** Uses the members' own modes. A member that, as far as was seen, cannot change the outcome is left out. */
    FirstOrderResult combined() {
        boolean decisive = !system.parallel();
        Optional<FirstOrderResult> settling =
                members.stream().filter(member -> member.isSettled(decisive)).findFirst();
        List<FirstOrderResult> open =
                members.stream().filter(member -> !member.isSettled(!decisive)).toList();
        if (settling.isPresent() || open.isEmpty()) {
            Estimate like = settling.orElse(members.get(0)).estimate();
            Text why = Text.of(
                    "there is no β, because the members that decide it have none.", "結果を決める要素に β がないため、β はありません。");
            return without(Estimate.by(method)
                    .probability(like.pf(), like.beta())
                    .status(Estimate.Status.BOUND)
                    .warn(why));
        }
        if (open.stream().anyMatch(member -> member.modes().isEmpty())) {
            return without(Estimate.by(method)
                    .warn(Text.of("there is no β, because a member did not converge.", "収束しなかった要素があるため、β はありません。")));
        }
        if (system.parallel()
                && open.stream().mapToDouble(member -> member.modes().size()).reduce(1, (a, b) -> a * b) > MOST_MODES) {
            return without(Estimate.by(method)
                    .warn(Text.of(
                                    "there is no β: it has more than {0} ways to fail.",
                                    "破壊の組合せが {0} 通りを超えるため、β はありません。", MOST_MODES)
                            .then(FirstOrderResult.USE_AUTO)));
        }
        List<Polyhedron> modes =
                open.stream().map(FirstOrderResult::modes).reduce(this::joined).orElseThrow();
        Estimate.Builder estimate = estimate(modes);
        if (open.size() < members.size()) {
            estimate.warn(Text.of("it leaves out the members that have no β.", "β のない要素は含めていません。"));
        }
        return new FirstOrderResult(estimate.build(), modes);
    }

    private List<Polyhedron> joined(List<Polyhedron> first, List<Polyhedron> second) {
        return system.parallel()
                ? first.stream().flatMap(mode -> second.stream().map(mode::and)).toList()
                : Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The planes at a joint point, moved along its direction by as much as the curvature changes β. */
    private static Polyhedron mode(Found point, double correction) {
        Polyhedron planes = new Polyhedron(point.planes());
        double p = correction == 1 ? 0 : FirstOrder.of(List.of(planes)).pf();
        double shift = Phi.beta(p * correction) - Phi.beta(p);
        return Double.isFinite(shift)
                ? planes.shifted(Vectors.times(shift, point.plane().alpha()))
                : planes;
    }

    private Estimate.Builder estimate(List<Polyhedron> modes) {
        FirstOrder found = FirstOrder.of(modes);
        double beta = Phi.beta(found.pf());
        // Where a mode's own pf has rounded to 0 or 1, it still has its β, and the system's is no larger.
        double weakest = modes.stream()
                .mapToDouble(
                        mode -> mode.planes().size() == 1 ? mode.planes().get(0).beta() : Double.POSITIVE_INFINITY)
                .min()
                .orElseThrow();
        beta = weakest < -7 ? weakest : Math.min(beta, weakest);
        Estimate.Builder estimate = Estimate.by(method).probability(found.pf(), beta);
        estimate.details()
                .put(
                        "bounds",
                        Value.numbers(found.bounds().low(), found.bounds().high()));
        if (!Double.isFinite(beta)) {
            return estimate.status(Estimate.Status.ROUGH)
                    .warn(Text.of(
                            "to first order pf is {0}, so there is no β.",
                            "一次近似では pf が {0} となり、β はありません。", found.pf()));
        }
        return hasRoughMember() ? estimate.status(Estimate.Status.ROUGH) : estimate;
    }

    /** A system is as rough as a member that has a say in it. */
    private boolean hasRoughMember() {
        double largest = members.stream()
                .mapToDouble(member -> member.estimate().pf())
                .filter(pf -> pf >= 0)
                .max()
                .orElse(0);
        return members.stream()
                .map(FirstOrderResult::estimate)
                .anyMatch(member -> member.status() == Estimate.Status.ROUGH
                        && (system.parallel() || member.pf() > 0.01 * largest));
    }

    private static FirstOrderResult without(Estimate.Builder estimate) {
        return new FirstOrderResult(estimate.build(), List.of());
    }
}
