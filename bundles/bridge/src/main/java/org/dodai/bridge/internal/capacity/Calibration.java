package org.dodai.bridge.internal.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dodai.api.Text;

/** What the procedure found. */
record Calibration(Statics statics, Objective objective, List<Verified> bridges, Runs runs, List<Text> warnings) {
    /** The searches for γI and γII. */
    record Statics(Pushovers.Shears shears, Found shear, Curve foundations, Found foundation) {}

    /** A bridge designed to the final factors, and its reliability in samples of its own. */
    record Verified(
            Project project,
            Design design,
            Beta pierShear,
            Beta pileShear,
            Beta foundation,
            Map<Failure, Fragility> fragilities,
            ShearRisk shear) {

        Fragility fragility(Failure failure) {
            return Objects.requireNonNull(fragilities.get(failure));
        }

        /** The curves are fitted one by one, yet the system can be no safer than any member. */
        Beta beta(Failure failure) {
            Beta own =
                    failure == Failure.SHEAR ? shear.beta() : fragility(failure).beta();
            return failure != Failure.SYSTEM || !own.isKnown()
                    ? own
                    : Stream.concat(fragilities.values().stream().map(Fragility::beta), Stream.of(shear.beta()))
                            .filter(Beta::isKnown)
                            .min(Comparator.comparingDouble(Beta::value))
                            .orElse(own);
        }
    }

    /**
     * How many sampled analyses were made, and how many of them gave no result and count as failures.
     *
     * @param unanswered samples whose pushover did not converge, or in which a member has no yield point
     * @param undefined histories in which a member has no yield point
     * @param strained histories in which the soil was at its strength; they have a result
     */
    record Runs(long samples, long unanswered, long histories, long unconverged, long undefined, long strained) {
        static final Runs NONE = new Runs(0, 0, 0, 0, 0, 0);

        Runs plus(Curve curve) {
            return new Runs(
                    samples + (long) curve.samples() * curve.failures().size(),
                    unanswered + curve.undefined(),
                    histories,
                    unconverged,
                    undefined,
                    strained);
        }

        Runs plus(Histories.Outcome outcome, long count) {
            return new Runs(
                    samples,
                    unanswered,
                    histories + count,
                    unconverged + outcome.unconverged(),
                    undefined + outcome.undefined(),
                    strained + outcome.strained());
        }
    }

    Factors factors() {
        return new Factors(
                statics.shear().value(),
                statics.foundation().value(),
                objective.least().value());
    }

    Beta mean(Function<Verified, Beta> which) {
        return Beta.mean(bridges.stream().map(which).toList());
    }
}
