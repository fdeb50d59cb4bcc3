package org.dodai.seismic.internal.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Reliability;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The probability of failure against the intensity of shaking. */
@Component(service = Analysis.class)
public final class FragilityAnalysis implements Analysis {
    private final Reliability reliability;

    @Activate
    public FragilityAnalysis(@Reference Reliability reliability) {
        this.reliability = reliability;
    }

    @Override
    public String id() {
        return "fragility";
    }

    @Override
    public Text title() {
        return Text.of("Fragility curve", "フラジリティ曲線");
    }

    @Override
    public Text description() {
        return Text.of(
                "A lognormal curve fitted by maximum likelihood to counts of failures at several intensities (Baker 2015). The counts are given, or come from time histories of the structure with its random inputs.",
                "地震動強さごとの破壊数に、最尤法で対数正規型の曲線を当てはめます（Baker 2015）。破壊数は直接与えるか、確率変数を含む構造物の時刻歴解析から求めます。");
    }

    @Override
    public List<Input<?>> inputs() {
        return Stream.concat(FragilityInput.FITTING.stream(), Stream.of(Intensity.MEASURE, Intensity.UNIT))
                .toList();
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        if (options.isGiven(Intensity.MEASURE) != options.isGiven(Intensity.UNIT)) {
            throw new InputException(Text.of("give measure and unit together.", "measure と unit は両方を指定してください。"));
        }
        Optional<Intensity> intensity = options.find(Intensity.MEASURE)
                .map(measure -> Intensity.of(options, measure, options.get(Intensity.UNIT)));
        FragilityInput.Prepared prepared = FragilityInput.prepare(study, options, intensity, false, reliability);
        return execution -> {
            Result.Builder result = Result.builder().add(new Block.Paragraph(description()));
            FragilityInput.Fitted fitted = prepared.fitting().fit(execution, result);
            FragilityFit fit = fitted.fit();
            return result.headline(
                            prepared.row(),
                            Text.of("Median", "中央値"),
                            Cell.significant(fit.curve().median(), 4))
                    .headline(
                            prepared.row(),
                            Text.of("Dispersion", "対数標準偏差"),
                            Cell.fixed(fit.curve().dispersion(), 3))
                    .build(FragilityView.fit(fitted, intensity, result));
        };
    }
}
