package org.dodai.reliability.internal.method;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.DesignPoint;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.Interval;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.probability.ReliabilityProblem;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.simulation.Simulated;

/** What the built-in methods share. */
abstract class Method implements ReliabilityMethod {
    /** Estimates one event, given what was found for its members if it is a system. */
    interface EventEstimator<T> {
        T estimate(LimitState event, List<T> members, Execution execution);
    }

    private final String id;
    private final Text title;
    private final Text description;

    Method(String id, Text title, Text description) {
        this.id = id;
        this.title = title;
        this.description = description;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Text title() {
        return title;
    }

    @Override
    public final Text description() {
        return description;
    }

    /** Takes the events in order, each with its share of the progress. */
    static <T> List<T> oneByOne(ReliabilityProblem problem, Execution execution, EventEstimator<T> estimator) {
        List<LimitState> events = problem.events();
        Map<String, T> found = new LinkedHashMap<>();
        for (LimitState event : events) {
            Execution part =
                    execution.part(found.size() / (double) events.size(), (found.size() + 1.0) / events.size());
            part.progress(0);
            List<T> members = event.members().stream()
                    .map(member -> found.get(member.name()))
                    .toList();
            found.put(event.name(), estimator.estimate(event, members, part));
        }
        return List.copyOf(found.values());
    }

    /** Tells the points of a search as design points of failure, whichever side was searched. */
    static List<DesignPoint> designPoints(Search search) {
        return search.distinctPoints().stream()
                .map(point -> search.region().isSafeSide() ? point.plane().complement() : point.plane())
                .map(Method::designPoint)
                .toList();
    }

    static DesignPoint designPoint(Plane plane) {
        return new DesignPoint(
                plane.beta(), Arrays.stream(plane.alpha()).boxed().toList());
    }

    /** Returns how much the members in which no failure was seen may still add. */
    static double unseen(List<Estimate> members) {
        return members.stream()
                .filter(member -> Double.isNaN(member.pf()))
                .flatMap(member -> member.interval().stream())
                .mapToDouble(Interval::high)
                .sum();
    }

    /** Widens the interval of a system, sampled around the failures known, by those that may be unknown. */
    static Estimate.Builder widened(Estimate.Builder system, LimitState event, List<Estimate> members) {
        Estimate found = system.build();
        double unseen = event.parallel() ? 0 : unseen(members);
        if (found.interval().isEmpty() || !(unseen > found.cov() * found.pf())) {
            return system;
        }
        Interval sampled = found.interval().get();
        return system.interval(new Interval(sampled.low(), Math.min(1, sampled.high() + unseen)))
                .status(Estimate.Status.ROUGH)
                .warn(Text.of(
                        "pf is that of the failures found; members that have only a bound may add up to {0}, which the interval allows for.",
                        "pf は見つかった破壊についての値です。上限しか分からない要素が最大 {0} を加える可能性があり、区間にはこれを含めています。", Numbers.brief(unseen, 2)));
    }

    /**
     * Keeps a system that was sampled on its own within what its members allow: a series system no safer than its weakest
     * member and no worse than their sum, and a parallel one no worse than its best.
     */
    static Simulated reconciled(Simulated system, LimitState event, List<Estimate> members) {
        if (members.isEmpty()) {
            return system;
        }
        DoubleSummaryStatistics known =
                members.stream().mapToDouble(Estimate::pf).filter(pf -> pf >= 0).summaryStatistics();
        double sum = known.getCount() == members.size() ? known.getSum() : 1;
        return system.with(
                event.parallel()
                        ? system.tally().within(0, known.getMin())
                        : system.tally().within(known.getMax(), sum));
    }
}
