package org.dodai.reliability.internal.method;

import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.Estimate;
import org.dodai.api.study.Execution;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.simulation.Importance;
import org.dodai.reliability.internal.simulation.Mixture;
import org.dodai.reliability.internal.simulation.Simulated;
import org.dodai.reliability.internal.simulation.Stopping;
import org.dodai.reliability.internal.simulation.Tally;
import org.dodai.reliability.internal.space.Undefined;

/** A few hundred samples around the design points, to catch an approximation that has converged and is still far off. */
final class SpotCheck {
    private static final int SAMPLES = 400;
    private static final double TOLERATED_RATIO = 2;

    private SpotCheck() {}

    /** Whether two probabilities differ by enough to change an engineer's view of β. */
    static boolean differ(double approximateBeta, double sampledBeta, double ratio) {
        double side = sampledBeta < 0 ? -1 : 1;
        double logRatio = Math.log(Phi.tail(side * approximateBeta) / Phi.tail(side * sampledBeta));
        return Math.abs(logRatio) > Math.log(ratio) && Math.abs(approximateBeta - sampledBeta) > 0.1;
    }

    /** Warns if the samples contradict β, and returns the calls that it took. A kernel is spared. */
    static long run(Search search, double beta, Estimate.Builder estimate, Execution execution) {
        if (search.region().isOpaque() || Math.abs(beta) > Importance.FURTHEST) {
            return 0;
        }
        Mixture mixture =
                Mixture.at(search.points().stream().map(Found::plane).toList()).defended();
        Simulated simulated = Importance.run(search.region(), mixture, Stopping.after(SAMPLES, 0), execution)
                .result();
        Tally tally = simulated.tally();
        double expected = Phi.tail(tally.safeSide() ? -beta : beta);
        boolean beyondChance = Math.abs(tally.p() - expected) > 3 * tally.error();
        if (beyondChance && (!(tally.p() > 0 && tally.p() < 1) || differ(beta, tally.beta(), TOLERATED_RATIO))) {
            Text found = tally.p() > 0 && tally.p() < 1
                    ? Text.of("β near {0}", "β ≈ {0}", Numbers.fixed(tally.beta(), 1))
                    : Text.of("nothing like it", "まったく異なる結果");
            estimate.status(Estimate.Status.ROUGH)
                    .warn(Text.of(
                                    "do not rely on β = {0}: the surface is strongly curved, and a spot check by sampling gives {1}.",
                                    "β = {0} は信頼できません。限界状態面が強く曲がっており、サンプリングによる確認では {1} となります。",
                                    Numbers.fixed(beta, 2),
                                    found)
                            .then(FirstOrderResult.USE_AUTO));
        }
        if (simulated.undefined().count() > 0 && tally.pf() >= Undefined.ACADEMIC) {
            estimate.warn(Text.of(
                    "the margin is undefined close to the design point, and that counts as failure.",
                    "設計点の近くに限界状態関数を定義できない領域があり、破壊として扱っています。"));
        }
        return SAMPLES;
    }
}
