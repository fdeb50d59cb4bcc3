package org.dodai.reliability.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.probability.Interval;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** The course of an estimate, kept at ever wider steps so that it stays short. */
public final class Trace {
    private static final double GROWTH = 1.25;

    private final List<Tally> kept = new ArrayList<>();

    void note(Tally tally) {
        if (kept.isEmpty()
                || tally.samples() >= GROWTH * kept.get(kept.size() - 1).samples()) {
            kept.add(tally);
        }
    }

    /** Draws the course up to the final tally, if it has more than two steps with an estimate. */
    Optional<Plot> plot(Tally last) {
        List<Tally> steps = Stream.concat(
                        kept.stream().filter(step -> step.samples() < last.samples()), Stream.of(last))
                .filter(step -> step.hits() >= 5 && step.relativeError() < 0.5)
                .toList();
        if (steps.size() < 3) {
            return Optional.empty();
        }
        List<Point> estimate = new ArrayList<>();
        List<Point> low = new ArrayList<>();
        List<Point> high = new ArrayList<>();
        for (Tally step : steps) {
            Interval interval = step.interval();
            estimate.add(new Point((double) step.samples(), step.pf()));
            low.add(new Point((double) step.samples(), interval.low()));
            high.add(new Point((double) step.samples(), interval.high()));
        }
        return Optional.of(new Plot(
                Text.of("Convergence", "収束の経過"),
                new Plot.Axis(
                        Text.of("Samples", "サンプル数"),
                        last.samples() > 50 * steps.get(0).samples()),
                Plot.Axis.linear(Text.of("Probability of failure", "破壊確率")),
                List.of(
                        new Plot.Series(Text.of("Estimate", "推定値"), Plot.Style.LINE, estimate),
                        new Plot.Series(Text.of("95% interval", "95% 区間"), Plot.Style.GUIDE, high),
                        new Plot.Series(Text.EMPTY, Plot.Style.GUIDE, low))));
    }
}
