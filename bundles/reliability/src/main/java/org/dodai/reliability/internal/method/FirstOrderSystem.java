package org.dodai.reliability.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.result.Value;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.math.Vectors;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;
import org.dodai.reliability.internal.system.FirstOrder;

/** Combines the half-spaces of a system's members. */
final class FirstOrderSystem {
    private final String method;
    private final LimitState system;
    private final List<FirstOrderResult> members;

    FirstOrderSystem(String method, LimitState system, List<FirstOrderResult> members) {
        this.method = method;
        this.system = system;
        this.members = members;
    }

    /** Linearises a parallel system at its joint design points, where the members' own planes may be far off. */
    FirstOrderResult atJointPoints(ReliabilityProblem problem, Execution execution) {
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
        if (search.doubt().isPresent()) {
            return new FirstOrderResult(
                    FirstOrderResult.without(method, search).calls(calls.used()).build(), List.of());
        }
        List<Plane> modes = new ArrayList<>();
        List<FirstOrder> corners = new ArrayList<>();
        for (Found point : search.distinctPoints()) {
            corners.add(FirstOrder.intersection(point.planes(), point.u(), point.inward()));
            modes.add(new Plane(
                    Phi.beta(corners.get(corners.size() - 1).pf()),
                    point.plane().alpha()));
        }
        FirstOrder found = corners.size() == 1 ? corners.get(0) : FirstOrder.union(modes);
        return new FirstOrderResult(
                estimate(found)
                        .calls(calls.used())
                        .designPoints(Method.designPoints(search))
                        .build(),
                modes);
    }

    /** Uses the members' own planes. A member that cannot change the outcome is left out. */
    FirstOrderResult combined() {
        boolean decisive = !system.parallel();
        Optional<FirstOrderResult> settling =
                members.stream().filter(member -> member.isSettled(decisive)).findFirst();
        List<FirstOrderResult> open =
                members.stream().filter(member -> !member.isSettled(!decisive)).toList();
        if (settling.isPresent() || open.isEmpty()) {
            Estimate like = settling.orElse(members.get(0)).estimate();
            return new FirstOrderResult(
                    Estimate.by(method)
                            .probability(like.pf(), like.beta())
                            .status(Estimate.Status.BOUND)
                            .warn(Text.of(
                                    "there is no β, because the members that decide it have none.",
                                    "結果を決める要素に β がないため、β はありません。"))
                            .build(),
                    List.of());
        }
        if (open.stream().anyMatch(member -> member.modes().isEmpty())) {
            Text why = Text.of("there is no β, because a member did not converge.", "収束しなかった要素があるため、β はありません。");
            return new FirstOrderResult(Estimate.by(method).warn(why).build(), List.of());
        }
        return system.parallel() ? intersection(open) : union(open);
    }

    private FirstOrderResult union(List<FirstOrderResult> open) {
        List<Plane> modes =
                open.stream().flatMap(member -> member.modes().stream()).toList();
        FirstOrder found = FirstOrder.union(modes);
        double weakest = modes.stream().mapToDouble(Plane::beta).min().orElseThrow();
        // Where pf has rounded to 0 or 1, the weakest member still has its β.
        double beta = found.pf() > 0 && found.pf() < 1 - 1e-12 ? Math.min(weakest, Phi.beta(found.pf())) : weakest;
        Estimate.Builder estimate = estimate(found).probability(found.pf(), beta);
        return new FirstOrderResult(inheriting(estimate).build(), modes);
    }

    private FirstOrderResult intersection(List<FirstOrderResult> open) {
        List<Plane> planes = open.stream().map(member -> member.modes().get(0)).toList();
        Plane strongest = Collections.max(planes, Comparator.comparingDouble(Plane::beta));
        double[] centre = Vectors.times(Math.max(0, strongest.beta()), strongest.alpha());
        FirstOrder found = FirstOrder.intersection(planes, centre, strongest.alpha());
        return new FirstOrderResult(
                estimate(found).build(), List.of(new Plane(Phi.beta(found.pf()), strongest.alpha())));
    }

    private Estimate.Builder estimate(FirstOrder found) {
        Estimate.Builder estimate = Estimate.by(method).probability(found.pf(), Phi.beta(found.pf()));
        estimate.details()
                .put(
                        "bounds",
                        Value.numbers(found.bounds().low(), found.bounds().high()));
        if (found.pf() == 0) {
            estimate.warn(Text.of("to first order it never fails.", "一次近似では破壊確率がゼロになります。"));
        }
        return inheriting(estimate);
    }

    /** A system is as rough as a member that has a say in it. */
    private Estimate.Builder inheriting(Estimate.Builder estimate) {
        double largest = members.stream()
                .mapToDouble(member -> member.estimate().pf())
                .filter(pf -> pf >= 0)
                .max()
                .orElse(0);
        boolean rough = members.stream()
                .map(FirstOrderResult::estimate)
                .anyMatch(member -> member.status() == Estimate.Status.ROUGH
                        && (system.parallel() || member.pf() > 0.01 * largest));
        return rough ? estimate.status(Estimate.Status.ROUGH) : estimate;
    }
}
