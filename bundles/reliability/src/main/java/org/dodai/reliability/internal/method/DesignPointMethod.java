package org.dodai.reliability.internal.method;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Polyhedron;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.space.Calls;
import org.dodai.reliability.internal.space.Region;

/** A method that finds the design points and approximates the surface there. */
abstract class DesignPointMethod extends Method {
    /** How hard to look. */
    enum Starts implements Choice {
        SEVERAL,
        ONE;

        @Override
        public Text label() {
            return this == ONE ? Text.of("one, at the median", "中央値の 1 点") : Text.of("several", "複数");
        }
    }

    static final Input<Starts> STARTS = Input.choice("starts", Starts.class)
            .label("Starts of the search for design points", "設計点探索の開始点")
            .help(
                    "One is quicker: it walks once on each branch of the formula, and makes no check by sampling.",
                    "one は高速です。式の分岐ごとに 1 回だけ探索し、サンプリングによる確認は行いません。")
            .byDefault("several");

    DesignPointMethod(String id, Text title, Text description) {
        super(id, title, description);
    }

    /**
     * Gives the estimate its probability, from the distinct design points of a search that converged.
     *
     * @return the half-spaces that stand for the searched region, or none if there is no probability
     */
    abstract List<Plane> approximate(Search search, Values options, Estimate.Builder estimate);

    /** Returns the factor by which the surface's bend changes the probability at a system's joint design point. */
    double correction(Found point) {
        return 1;
    }

    @Override
    public final List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution) {
        List<FirstOrderResult> results = oneByOne(
                problem,
                execution,
                (event, members, part) -> members.isEmpty()
                        ? single(Region.failure(problem, event.margin()), options, part)
                        : new FirstOrderSystem(id(), event, members).atJointPoints(problem, this::correction, part));
        return results.stream().map(FirstOrderResult::estimate).toList();
    }

    private FirstOrderResult single(Region region, Values options, Execution execution) {
        Calls calls = new Calls(Long.MAX_VALUE, () -> execution.progress(0));
        Search search = new Search(region, calls);
        boolean thorough = options.get(STARTS) == Starts.SEVERAL;
        Optional<SpotCheck> check = Optional.empty();
        if (thorough) {
            search.thoroughly();
            check = Optional.of(SpotCheck.exploring(search, calls));
        } else {
            search.once();
        }
        if (search.doubt().isPresent()) {
            return new FirstOrderResult(
                    FirstOrderResult.without(id(), search).calls(calls.used()).build(), List.of());
        }
        Estimate.Builder estimate = Estimate.by(id());
        List<Plane> planes = approximate(search, options, estimate);
        if (planes.isEmpty()) {
            return new FirstOrderResult(estimate.calls(calls.used()).build(), List.of());
        }
        long checked =
                check.map(samples -> samples.challenge(estimate, execution)).orElse(0L);
        // Where the origin fails, the planes are those of survival, and failure is what lies outside them all.
        List<Polyhedron> modes = search.region().isSafeSide()
                ? List.of(new Polyhedron(planes.stream().map(Plane::complement).toList()))
                : planes.stream().map(Polyhedron::of).toList();
        return new FirstOrderResult(
                estimate.designPoints(designPoints(search))
                        .calls(calls.used() + checked)
                        .build(),
                modes);
    }

    /** Gives the estimate the probability of failure that goes with the searched region's index. */
    static void setIndex(Estimate.Builder estimate, Search search, double regionBeta) {
        double beta = search.region().isSafeSide() ? -regionBeta : regionBeta;
        estimate.probability(Phi.tail(beta), beta);
    }
}
