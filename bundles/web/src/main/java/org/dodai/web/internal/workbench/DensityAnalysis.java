package org.dodai.web.internal.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Distribution;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Value;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;

/**
 * Traces the density of one distribution. Being an analysis, it gets the distribution from the engine as a case would,
 * with its cuts, periods and fitted bias. It is not published, since no case has a use for it.
 */
final class DensityAnalysis implements Analysis {
    private static final Input<RandomVariable> DISTRIBUTION = Input.distribution();
    private static final Input<Values> OF = Input.group("of", DISTRIBUTION);
    private static final int POINTS = 121;
    private static final double HIDDEN_TAIL = 0.001;
    private static final double MARKED_TAIL = 0.05;

    @Override
    public String id() {
        return "density";
    }

    @Override
    public Text title() {
        return Text.of("Density", "確率密度");
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(OF);
    }

    @Override
    public Task prepare(Study study, Values options) {
        return execution -> Result.builder().build(trace(options.get(OF).get(DISTRIBUTION)));
    }

    private static Fields trace(RandomVariable variable) {
        Distribution distribution = variable.distribution();
        double from = distribution.quantile(HIDDEN_TAIL);
        double to = distribution.inverseSurvival(HIDDEN_TAIL);
        double[] x = IntStream.range(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / (POINTS - 1))
                .toArray();
        return Fields.builder()
                .put("x", Value.numbers(x))
                .put(
                        "y",
                        Value.numbers(
                                Arrays.stream(x).map(distribution::density).toArray()))
                .put("mean", distribution.mean())
                .put("sd", distribution.sd())
                .put("nominal", variable.variable().nominal())
                .put("low", distribution.quantile(MARKED_TAIL))
                .put("high", distribution.inverseSurvival(MARKED_TAIL))
                .build();
    }
}
