package org.dodai.calibration.internal.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/**
 * The loads of the code in force, against which Hara's 10% rule sets the simulation.
 *
 * @param responses the largest value of each response under its combinations, in the order of the responses
 */
record PresentCode(List<Double> responses, double tolerance) {
    static final Input<Map<String, Map<String, Double>>> COMBINATIONS = Input.named(
                    "present_combinations",
                    Input.named(
                            "combination",
                            Input.number("factor", Unit.ONE, Range.ANY)
                                    .label("Factor in the present code", "現行基準の荷重係数")))
            .label("Combinations of the present code", "現行基準の荷重組合せ")
            .help(
                    "Such as {traffic: {dead: 1, live: 1}}. A load left out is absent.",
                    "{traffic: {dead: 1, live: 1}} のように指定します。省いた荷重は作用しません。")
            .defaultRule("all loads at their nominal values", "すべての荷重が公称値で同時に作用");
    static final Input<Double> TOLERANCE = Input.number(
                    "tolerance", Unit.ONE, Range.above(0).to(1))
            .label("Difference from the present code that counts as small", "現行基準との差が小さいとみなす範囲")
            .byDefault(0.1);

    static PresentCode read(Values options, Plan plan) {
        List<Combination> combinations = new ArrayList<>();
        options.find(COMBINATIONS)
                .orElse(Map.of("", plan.loads().stream().collect(Collectors.toMap(Load::name, load -> 1.0))))
                .forEach((name, factors) -> {
                    LoadInputs.requireLoads(factors.keySet(), plan.loads(), options, COMBINATIONS);
                    combinations.add(new Combination(
                            -1,
                            name,
                            plan.loads().stream()
                                    .map(load -> Combination.Factor.of(factors.getOrDefault(load.name(), 0.0)))
                                    .toList()));
                });
        List<Double> responses = new ArrayList<>();
        for (Response response : plan.responses()) {
            double value = Combination.envelope(combinations, response, plan);
            if (!Double.isFinite(value) && !response.uses().isEmpty()) {
                options.reject(
                        LoadInputs.RESPONSES,
                        Text.of(
                                "{0} is undefined under the nominal loads or the present code's combinations; mend its formula.",
                                "{0} は公称荷重または現行基準の組合せで定義されません。式を見直してください。", response.name()));
            }
            responses.add(value);
        }
        return new PresentCode(List.copyOf(responses), options.get(TOLERANCE));
    }
}
