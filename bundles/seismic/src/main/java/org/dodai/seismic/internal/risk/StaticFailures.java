package org.dodai.seismic.internal.risk;

import java.util.List;
import java.util.Optional;
import org.dodai.api.AnalysisException;
import org.dodai.api.Text;

/**
 * The runs whose structure fails with no earthquake at all. A lognormal curve starts from zero and cannot hold them, and
 * their probability does not grow with the hazard, so they are kept beside the curve.
 */
record StaticFailures(long failed, long runs) {
    static final StaticFailures NONE = new StaticFailures(0, 1);

    /** Takes the counts of the structures that stood, and ends the analysis if none did. */
    static StaticFailures of(List<Count> stood, long runs) {
        if (stood.isEmpty()) {
            throw new AnalysisException(Text.of(
                    "The structure fails statically in every run, so it has no fragility curve.",
                    "すべての試行で構造が常時で不安定なため、フラジリティ曲線は求まりません。"));
        }
        return new StaticFailures(runs - stood.stream().mapToLong(Count::runs).sum(), runs);
    }

    double probability() {
        return failed / (double) runs;
    }

    /** Returns the probability of failing statically or else, with the given probability, in an earthquake. */
    double or(double seismic) {
        return probability() + (1 - probability()) * seismic;
    }

    /** Widens the 95% interval of a seismic probability by the error of this count. */
    double[] interval(double seismic, double low, double high) {
        double own = FragilityFit.Z * (1 - seismic) * Math.sqrt(probability() * (1 - probability()) / runs);
        double both = or(seismic);
        return new double[] {
            Math.max(or(low) - probability(), both - Math.hypot(both - or(low), own)),
            Math.min(1, both + Math.hypot(or(high) - both, own))
        };
    }

    Optional<Text> warning() {
        return failed == 0
                ? Optional.empty()
                : Optional.of(Text.of(
                        "In {0} of {1} runs the sampled structure fails statically. The fragility curve is that of the structures that stand, and the probability in a service life adds this share.",
                        "{1} 回中 {0} 回は、抽出した構造が常時で不安定です。フラジリティ曲線は常時で安定な構造に対するもので、供用期間中の破壊確率にはこの割合を加えます。", failed, runs));
    }
}
