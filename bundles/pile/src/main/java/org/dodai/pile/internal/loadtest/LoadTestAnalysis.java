package org.dodai.pile.internal.loadtest;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.dodai.data.TableInputs;
import org.osgi.service.component.annotations.Component;

/** The capacity of a pile from a static load test, and its unit resistances from strain gauges. */
@Component(service = Analysis.class)
public final class LoadTestAnalysis implements Analysis {
    @Override
    public String id() {
        return "load-test";
    }

    @Override
    public Text title() {
        return Text.of("Static load test of a pile", "杭の静的載荷試験");
    }

    @Override
    public Text description() {
        return Text.of(
                "Reads a load-settlement curve at 10% of the diameter and by Davisson, Chin–Kondner, Brinch Hansen (80%) and Weibull. Strain gauges are reduced to unit resistances after Ogura, Hino and Karkee. It holds for compression tests on a pile of one section.",
                "荷重～沈下量曲線から、杭径の 10%、Davisson、Chin–Kondner、Brinch Hansen（80%）、ワイブル曲線の各方法で支持力を求めます。ひずみ計測値は小椋・日野・Karkee の方法で支持力度に換算します。適用範囲は断面が一様な杭の押込み試験です。");
    }

    @Override
    public List<Input<?>> inputs() {
        return TableInputs.with(
                TestRecord.LOAD,
                TestRecord.SETTLEMENT,
                TestRecord.LOAD_UNIT,
                TestRecord.SETTLEMENT_UNIT,
                Interpretation.DIAMETER,
                Interpretation.LENGTH,
                Interpretation.STIFFNESS,
                Interpretation.OFFSET,
                Interpretation.FIT_FROM,
                Interpretation.FIT_TO,
                Interpretation.READ_AT,
                Interpretation.EXPONENT,
                Interpretation.YIELD_MARGIN,
                Gauges.INPUT,
                Gauges.TIP_DEPTH,
                Gauges.TIP_N,
                SectionGround.INPUT,
                SectionGround.HEAD_DEPTH);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        TestRecord readings = TestRecord.read(options, Gauges.columns(options));
        Interpretation test = new Interpretation(readings, options);
        Optional<GaugeView> gauges = Gauges.read(options, readings)
                .map(pile -> new GaugeView(pile, SectionGround.read(options, pile), test));
        return execution -> {
            Result.Builder result = Result.builder();
            Fields.Builder data = Fields.builder();
            new CurveView(test).addTo(result, data);
            gauges.ifPresent(view -> view.addTo(result, data));
            return result.build(data.build());
        };
    }
}
