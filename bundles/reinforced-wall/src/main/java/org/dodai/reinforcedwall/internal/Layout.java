package org.dodai.reinforcedwall.internal;

import static org.dodai.api.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** Places the layers: at listed depths, one by one, or evenly spaced. */
final class Layout {
    private static final int MAX_LAYERS = 200;

    private static final Input<Variable> DEPTH =
            Input.variable("depth", "z", M, Range.above(0)).label("Depth below the top of the face", "壁天端からの深さ");
    private static final Input<List<Variable>> DEPTHS = Input.list("depths", DEPTH)
            .label("Depths of the layers, from the top down", "補強材の深さ（上から順）")
            .optional();
    private static final Input<Variable> SPACING = Input.variable(
                    "spacing", "s", M, Range.from(0.05).to(10))
            .label("Vertical spacing of even layers", "補強材の鉛直間隔（等間隔）")
            .help(
                    "Each layer lies in the middle of a lift this thick, counted from the base; the top two share what remains.",
                    "底面からこの厚さで区切った各層の中央に補強材を置きます。端数は上の 2 層で等分します。")
            .optional()
            .example(0.6);

    private final Input<List<Values>> layers;

    /** Takes the properties that a layer may have for itself. */
    Layout(List<Input<?>> properties) {
        layers = Input.list(
                        "layers",
                        Input.groupOrFirst(
                                "layer",
                                Stream.concat(Stream.of(DEPTH), properties.stream())
                                        .toArray(Input<?>[]::new)))
                .label("Layers from the top down, each with its depth and what differs", "各補強材（上から順。深さと、他と異なる値）")
                .optional();
    }

    List<Input<?>> inputs() {
        return List.of(SPACING, DEPTHS, layers);
    }

    List<Level> read(Values inputs, Expr height) {
        List<Input<?>> given = inputs().stream().filter(inputs::isGiven).toList();
        if (given.size() != 1) {
            throw inputs.refusal(
                    given.isEmpty() ? SPACING : given.get(1),
                    Text.of(
                            "give exactly one of spacing, depths and layers.",
                            "spacing・depths・layers のどれか 1 つを指定してください。"));
        }
        Optional<List<Values>> own = inputs.find(layers);
        List<? extends Expr> places = inputs.isGiven(SPACING)
                ? even(inputs, height)
                : own.map(each -> each.stream().map(layer -> layer.get(DEPTH)).toList())
                        .orElseGet(() -> inputs.get(DEPTHS));
        validate(inputs, given.get(0), places, height);
        List<Expr> depths = new ArrayList<>();
        for (Expr place : places) {
            depths.add(Quantity.named("depth", "z_" + (depths.size() + 1), M)
                    .at(depths.size())
                    .label("Depth of the layer", "補強材の深さ")
                    .is(place));
        }
        List<Level> levels = new ArrayList<>();
        Expr from = Expr.constant(0, M);
        for (int i = 0; i < depths.size(); i++) {
            Expr to = i + 1 < depths.size()
                    ? depths.get(i).plus(depths.get(i + 1)).over(2)
                    : height;
            levels.add(new Level(
                    i,
                    depths.get(i),
                    from,
                    to,
                    own.isPresent() ? Optional.of(own.get().get(i)) : Optional.empty()));
            from = to;
        }
        return levels;
    }

    /** The top two lifts share what remains, so none is a sliver and no layer holds more than the spacing. */
    private static List<Expr> even(Values inputs, Expr height) {
        Expr spacing = inputs.get(SPACING);
        int count = (int) Math.max(1, Math.ceil(height.nominal() / spacing.nominal() - 1e-3));
        if (count == 1) {
            return List.of(height.over(2));
        }
        Expr rest = height.minus(spacing.times(count - 2));
        return IntStream.range(0, count)
                .mapToObj(i -> i < 2 ? rest.times(0.25 + 0.5 * i) : height.minus(spacing.times(count - i - 0.5)))
                .toList();
    }

    private static void validate(Values inputs, Input<?> key, List<? extends Expr> depths, Expr height) {
        if (depths.size() > MAX_LAYERS) {
            throw inputs.refusal(
                    key,
                    Text.of(
                            "this makes {0} layers; the limit is {1}.",
                            "補強材が {0} 段になります。上限は {1} 段です。", depths.size(), MAX_LAYERS));
        }
        for (int i = 0; i < depths.size(); i++) {
            double depth = depths.get(i).nominal();
            if (depth > height.nominal()) {
                inputs.reject(
                        key,
                        Text.of(
                                "layer {0}, at a depth of {1} m, lies below the base; depths are from the top, and at most the height, {2} m.",
                                "{0} 段目（深さ {1} m）が底面より下にあります。深さは天端から測り、壁高 {2} m 以下にしてください。",
                                i + 1,
                                depth,
                                height.nominal()));
            } else if (i > 0 && depth <= depths.get(i - 1).nominal()) {
                throw inputs.refusal(
                        key,
                        Text.of(
                                "layer {0}, at {1} m, is no deeper than the one before it; list depths below the top, from the top down.",
                                "{0} 段目（{1} m）が前の段より深くありません。天端からの深さを上から順に書いてください。", i + 1, depth));
            }
        }
    }
}
