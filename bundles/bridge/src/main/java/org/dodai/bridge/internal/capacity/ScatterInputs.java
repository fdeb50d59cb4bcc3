package org.dodai.bridge.internal.capacity;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The keys of the random variables. */
final class ScatterInputs {
    private static final Input<Scatter.Preset> PRESET = Input.choice("preset", Scatter.Preset.class)
            .label("Means of the model factors", "算定式の偏り")
            .help(
                    "With tests, the biases of flexure, shear and ultimate displacement are 1.24, 1.65 and 2 in place of 1.",
                    "tests では、曲げ耐力、せん断耐力、終局変位の偏りを 1 に代えて 1.24、1.65、2 とします。")
            .byDefault("unbiased");

    private record Keys(Uncertainty variable, Input<Double> bias, Input<Double> cov, Input<Values> group) {}

    private static final List<Keys> KEYS =
            Stream.of(Uncertainty.values()).map(ScatterInputs::keys).toList();

    static final Input<Values> SCATTER = Input.group(
                    "scatter",
                    Stream.concat(Stream.of(PRESET), KEYS.stream().map(Keys::group))
                            .toArray(Input<?>[]::new))
            .label("Random variables, independent and lognormal", "確率変数（互いに独立な対数正規分布）");

    private ScatterInputs() {}

    static Scatter read(Values scatter, long seed) {
        Map<Uncertainty, Scatter.Spread> spreads = new EnumMap<>(Uncertainty.class);
        for (Keys keys : KEYS) {
            Values given = scatter.get(keys.group);
            spreads.put(
                    keys.variable,
                    new Scatter.Spread(
                            given.getOr(keys.bias, keys.variable.bias(scatter.get(PRESET))), given.get(keys.cov)));
        }
        return new Scatter(spreads, seed);
    }

    private static Keys keys(Uncertainty variable) {
        Text label = variable.label();
        Text mean = Text.of("{0}: mean over nominal", "{0}: 平均値と公称値の比", label);
        Text spread = Text.of("{0}: coefficient of variation", "{0}: 変動係数", label);
        Input<Double> bias = Input.number("bias", Unit.ONE, Range.from(0.1).to(10))
                .label(mean.english(), mean.japanese())
                .defaultRule("by the preset", "preset による");
        Input<Double> cov = Input.number("cov", Unit.ONE, Range.from(0).to(2))
                .label(spread.english(), spread.japanese())
                .byDefault(variable.cov());
        return new Keys(
                variable, bias, cov, Input.group(variable.key(), bias, cov).label(label.english(), label.japanese()));
    }
}
