package org.dodai.seismic.internal;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Study;
import org.osgi.service.component.annotations.Component;

/** The displacement of a wall from a bilinear curve, by equal energy. */
@Component(service = Analysis.class)
public final class EqualEnergyAnalysis implements Analysis {
    private static final Input<Double> SLOPE = Input.number(
                    "initial_slope", Unit.ONE, Range.from(1e-4).to(100))
            .label("Initial slope K1: kh for each 1% of the height", "初期勾配 K1（壁高の 1% の変位当たりの震度）")
            .example(0.15);
    private static final Input<Double> YIELD = Input.number(
                    "yield_kh", Unit.ONE, Range.from(1e-4).to(5))
            .label("Seismic coefficient at yield", "降伏震度")
            .example(0.25);
    private static final Input<Double> HARDENING = Input.number(
                    "hardening", Unit.ONE, Range.from(0).to(1))
            .label("Slope after yield over the initial slope", "降伏後の勾配と初期勾配の比")
            .byDefault(0);
    private static final Input<Double> KH = Input.number(
                    "kh", Unit.ONE, Range.from(0).to(5))
            .label("Peak ground acceleration over g", "設計水平震度（地表面最大加速度 / g）")
            .example(0.8);
    private static final Input<Double> HEIGHT = Input.number(
                    "height", Unit.M, Range.above(0).to(100))
            .label("Height of the wall, for a displacement in metres", "壁高（変位を m で求める場合）")
            .optional();

    @Override
    public String id() {
        return "equal-energy";
    }

    @Override
    public Text title() {
        return Text.of("Displacement by the equal-energy rule", "エネルギー一定則による応答変位");
    }

    @Override
    public Text description() {
        return Text.of(
                "The area under a bilinear curve of kh against displacement over height is set equal to the elastic area, after Sasaki, Enomoto and Nakajima (PWRI), section 4.4. The curve is an input: they fit theirs to centrifuge tests, and leave the rule still to be verified.",
                "震度と変位（壁高比）のバイリニア関係が囲む面積を、弾性応答の面積と等しく置きます（佐々木・榎本・中島（土木研究所）4.4 節）。この関係は入力値です。同論文では遠心模型実験から設定しており、手法の検証は今後の課題とされています。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(SLOPE, YIELD, HARDENING, KH, HEIGHT);
    }

    @Override
    public boolean needsStructure() {
        return false;
    }

    @Override
    public Task prepare(Study study, Values options) {
        EqualEnergy rule = EqualEnergy.of(
                symbol(options, SLOPE, "K_1"),
                symbol(options, YIELD, "k_hy"),
                symbol(options, HARDENING, "r"),
                symbol(options, KH, "k_h"));
        return execution -> result(rule, options);
    }

    private Result result(EqualEnergy rule, Values options) {
        Result.Builder result = Result.builder().add(new Block.Paragraph(description()));
        Fields.Builder data = Fields.builder();
        for (Quantity each : List.of(rule.yieldDisplacement(), rule.ratio(), rule.ductility(), rule.displacement())) {
            result.add(new Block.Working(each));
            data.put(each.name(), each.nominal());
        }
        double percent = rule.displacement().nominal();
        result.headline(id(), Text.of("Displacement / height (%)", "変位 / 壁高 (%)"), Cell.fixed(percent, 3));
        options.find(HEIGHT).ifPresent(height -> {
            data.put("displacement", percent / 100 * height);
            result.headline(id(), Text.of("Displacement (m)", "変位 (m)"), Cell.fixed(percent / 100 * height, 3));
        });
        return result.add(plot(rule, options)).build(data.build());
    }

    private static Plot plot(EqualEnergy rule, Values options) {
        double reached = rule.displacement().nominal();
        double corner = Math.min(reached, rule.yieldDisplacement().nominal());
        double slope = options.get(SLOPE);
        Point origin = new Point(0, 0);
        Point end = new Point(reached, slope * (corner + options.get(HARDENING) * (reached - corner)));
        Point elastic = new Point(options.get(KH) / slope, options.get(KH));
        return new Plot(
                Text.of("The two curves enclose equal areas", "面積が等しくなる 2 つの応答"),
                Plot.Axis.linear(Text.of("Displacement / height (%)", "変位 / 壁高 (%)")),
                Plot.Axis.linear(Text.of("Seismic coefficient", "水平震度")),
                List.of(
                        new Plot.Series(
                                Text.of("Bilinear", "バイリニア"),
                                Plot.Style.LINE,
                                List.of(origin, new Point(corner, slope * corner), end, new Point(reached, 0))),
                        new Plot.Series(
                                Text.of("Elastic", "弾性"),
                                Plot.Style.GUIDE,
                                List.of(origin, elastic, new Point(elastic.x(), 0)))));
    }

    private static Variable symbol(Values options, Input<Double> input, String symbol) {
        return Variable.of(input.key(), symbol, Unit.ONE, input.label(), options.get(input));
    }
}
