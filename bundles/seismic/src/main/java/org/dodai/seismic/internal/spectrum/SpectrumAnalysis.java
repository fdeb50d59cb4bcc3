package org.dodai.seismic.internal.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Grid;
import org.dodai.api.study.Study;
import org.dodai.seismic.Accelerogram;
import org.dodai.seismic.Motions;
import org.osgi.service.component.annotations.Component;

/** Response spectra of records, and the design spectra. */
@Component(service = Analysis.class)
public final class SpectrumAnalysis implements Analysis {
    private static final Input<Double> DAMPING = Input.number(
                    "damping", Unit.ONE, Range.from(0).below(1))
            .label("Damping ratio", "減衰定数")
            .byDefault(0.05);
    private static final Input<Values> PERIODS = Grid.input("periods")
            .label("Natural periods (s)", "固有周期 (s)")
            .help(
                    "A list, or from, to and points. A period of 0 gives the PGA.",
                    "リスト、または from・to・points。周期 0 は最大加速度になります。")
            .defaultRule("14 from 0.05 to 5 s", "0.05～5 s の 14 点");
    private static final List<Double> USUAL_PERIODS =
            List.of(0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0);
    private static final Input<Values> DESIGN = DesignSpectrum.input("design")
            .label("Design spectrum to show", "併記する設計スペクトル")
            .optional();

    @Override
    public String id() {
        return "spectrum";
    }

    @Override
    public Text title() {
        return Text.of("Response spectrum", "応答スペクトル");
    }

    @Override
    public Text description() {
        return Text.of(
                "Peaks of a damped oscillator by the method of Nigam and Jennings, exact for acceleration that is linear between samples, taken at ten or more instants a period. PSA is ω² Sd, and SA the absolute acceleration. Design spectra follow the Japan Road Association's Specifications for Highway Bridges, part V (2017).",
                "1 質点系の最大応答を Nigam・Jennings 法（加速度を区間線形とした厳密解）で求めます。最大値は 1 周期に 10 点以上で評価します。PSA は擬似加速度 ω² Sd、SA は絶対加速度です。設計スペクトルは道路橋示方書 V 耐震設計編（2017）によります。");
    }

    @Override
    public List<Input<?>> inputs() {
        return Stream.concat(Motions.inputs().stream(), Stream.of(DESIGN, DAMPING, PERIODS))
                .toList();
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Optional<DesignSpectrum> design = options.find(DESIGN).map(DesignSpectrum::of);
        List<Accelerogram> motions =
                design.isPresent() && !Motions.areGiven(options) ? List.of() : Motions.read(options);
        List<Double> periods =
                options.find(PERIODS).map(grid -> Grid.values("periods", grid)).orElse(USUAL_PERIODS);
        periods.stream()
                .filter(period -> period != 0 && !(period >= 0.001 && period <= 100))
                .findFirst()
                .ifPresent(period -> options.reject(
                        PERIODS,
                        Text.of(
                                "{0} s is out of range; a period must be 0, or from 0.001 to 100 s.",
                                "{0} s は範囲外です。周期は 0、または 0.001～100 s にしてください。", period)));
        return execution ->
                new Spectra(motions, design, periods, options.get(DAMPING)).result(description(), execution);
    }
}
