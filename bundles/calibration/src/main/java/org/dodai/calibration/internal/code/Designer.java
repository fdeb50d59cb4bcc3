package org.dodai.calibration.internal.code;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.study.Execution;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Assessor;
import org.dodai.calibration.internal.sizing.Index;
import org.dodai.calibration.internal.sizing.PointInTime;
import org.dodai.calibration.internal.sizing.SizeSearch;
import org.dodai.calibration.internal.sizing.Sizing;
import org.dodai.calibration.internal.sizing.Trial;

/** Sizes members exactly to a rule, and finds their β. */
record Designer(Sizing sizing, Assessor assessor, PointInTime loads) {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_SECANT_STEPS = 8;

    /** A size near the limit, and how fast the room grows with the logarithm of the size there. */
    record Guess(double size, double slope) {}

    Guess guess(Study study, Rule rule, double[] factors) {
        double size = new SizeSearch<>(sizing, each -> trial(study, rule, factors, each))
                .continuous(1e-3)
                .found()
                .size();
        return new Guess(size, sizing.largest() ? -1 : 1);
    }

    Designed design(
            Portfolio.Member member, Study study, Rule rule, double[] factors, Guess guess, Execution execution) {
        DoubleFunction<Trial<Demands>> judge = size -> trial(study, rule, factors, size);
        Optional<Trial<Demands>> near = bySecant(guess, judge);
        if (near.isPresent()) {
            return assessed(member, near.get(), Text.EMPTY, execution);
        }
        SizeSearch.Outcome<Demands> outcome = new SizeSearch<>(sizing, judge).continuous(TOLERANCE);
        if (outcome.found().outcome().isEmpty()) {
            throw new InputException(member.about(outcome.found().obstacle()));
        }
        return assessed(member, outcome.found(), misfit(outcome), execution);
    }

    Trial<Demands> trial(Study study, Rule rule, double[] factors, double size) {
        return sizing.attempt(study, size, sized -> {
            Demands demands = rule.apply(sized, factors);
            return Trial.of(size, demands.room(), demands);
        });
    }

    Designed assessed(Portfolio.Member member, Trial<Demands> trial, Text misfit, Execution execution) {
        Study sized = trial.get().study();
        List<Index> indices = loads.cases().stream()
                .map(leading -> assessor.assess(sized, loads.variables(sized, leading), execution))
                .toList();
        Index weakest = Index.weakest(indices);
        if (!weakest.isEstimate()) {
            throw new AnalysisException(member.about(
                    Text.of("at {0} {1}", "{0} のとき {1}", sizing.setting(trial.size()), weakest.obstacle())));
        }
        return new Designed(member, trial.size(), trial.get().digest(weakest), indices, weakest.beta(), misfit);
    }

    /** In the logarithm of the size, where a capacity that is a power of the size makes a straight line. */
    private Optional<Trial<Demands>> bySecant(Guess guess, DoubleFunction<Trial<Demands>> judge) {
        double size = guess.size();
        double slope = guess.slope();
        Trial<Demands> last = null;
        for (int i = 0; i < MOST_SECANT_STEPS && size > Math.max(0, sizing.low()) && size < sizing.high(); i++) {
            Trial<Demands> trial = judge.apply(size);
            if (last != null) {
                slope = (trial.margin() - last.margin()) / Math.log(size / last.size());
            }
            // A crossing the wrong way is the far edge of what passes, not the first size that does.
            if (!Double.isFinite(trial.margin()) || !(sizing.largest() ? slope < 0 : slope > 0)) {
                break;
            }
            double step = -trial.margin() / slope;
            if (Math.abs(step) < TOLERANCE) {
                return Optional.of(trial);
            }
            size *= Math.exp(step);
            last = trial;
        }
        return Optional.empty();
    }

    private Text misfit(SizeSearch.Outcome<Demands> outcome) {
        Text size = sizing.setting(outcome.found().size());
        if (!outcome.found().passes()) {
            return Text.of(
                    "no value of {0} in the range {1} to {2} meets the rule; widen the range.",
                    "{1}～{2} の範囲に規定を満たす {0} がありません。range を広げてください。", sizing.path(), sizing.low(), sizing.high());
        }
        if (outcome.before().isEmpty()) {
            return Text.of(
                    "{0}, the bound of the range, more than meets the rule; widen the range.",
                    "範囲の端の {0} でも規定を上回ります。range を広げてください。", size);
        }
        return outcome.isAtLimit()
                ? Text.EMPTY
                : Text.of(
                        "{0} more than meets the rule, and the range beyond it is not valid: {1}",
                        "{0} でも規定を上回り、その先の範囲は成立しません: {1}",
                        size,
                        outcome.before().get().obstacle());
    }
}
