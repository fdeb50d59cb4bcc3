package org.dodai.soil.internal.slope;

import static org.dodai.soil.internal.slope.SlopeInputs.TOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.soil.Vertex;

/** Reads the lines of a slope, and refuses those that make no section. */
final class TypedLines {
    /** Lines that were typed to a millimetre may miss each other by about this. */
    static final double TYPED = 5e-3;

    private TypedLines() {}

    /** A stratum drawn through the air is cut off by the ground. Two strata that cross under it leave no way to tell which soil is meant. */
    static List<Text> crossings(List<Values> layers, List<Polyline> tops) {
        List<Text> warnings = new ArrayList<>();
        Polyline ground = tops.get(0);
        for (int i = 1; i < tops.size(); i++) {
            Polyline lower = tops.get(i);
            Polyline upper = tops.get(i - 1);
            requireSpan(layers.get(i), TOP, lower, ground);
            double[] places = Stream.of(ground, upper, lower)
                    .flatMapToDouble(line -> Arrays.stream(line.x))
                    .flatMap(x -> DoubleStream.of(x - Strip.TOUCH, x + Strip.TOUCH))
                    .filter(x -> x > ground.left() && x < ground.right())
                    .sorted()
                    .toArray();
            OptionalDouble crossing = Arrays.stream(places)
                    .filter(x -> Math.min(lower.at(x), ground.at(x)) > upper.at(x) + TYPED)
                    .findFirst();
            if (crossing.isPresent()) {
                layers.get(i)
                        .reject(
                                TOP,
                                Text.of(
                                        "this boundary crosses the one before it, and is the higher at x = {0}. List the layers from the top down, and run one that ends along its neighbour.",
                                        "この境界は前の層の境界と交差し、x = {0} で上になっています。層は上から順に書き、途切れる層は隣の境界に沿わせてください。",
                                        Numbers.brief(crossing.getAsDouble(), 5)));
            } else if (Arrays.stream(places).anyMatch(x -> lower.at(x) > ground.at(x) + TYPED)) {
                warnings.add(Text.of(
                        "the top of layers.{0} crosses the ground, and is cut off by it.",
                        "layers.{0} の上面が地表と交差するため、地表で切り取りました。", i));
            }
        }
        return warnings;
    }

    static void requireSpan(Values owner, Input<?> key, Polyline line, Polyline ground) {
        if (line.left() > ground.left() + TYPED || line.right() < ground.right() - TYPED) {
            owner.reject(
                    key,
                    Text.of(
                            "the line must span the ground, from x = {0} to {1}.",
                            "地表の全幅（x = {0}～{1}）にわたって指定してください。", ground.left(), ground.right()));
        }
    }

    static List<Vertex> line(Values owner, Input<List<List<Variable>>> key) {
        List<Vertex> points = new ArrayList<>(points(owner, key, 2));
        if (nominal(points).left() > nominal(points).right()) {
            Collections.reverse(points);
        }
        if (!nominal(points).runsRight()
                || nominal(points).left() == nominal(points).right()) {
            owner.reject(
                    key,
                    Text.of(
                            "x turns back or never moves; a line may have vertical steps, but no overhang.",
                            "x が逆戻りしているか変化しません。鉛直な段差は指定できますが、オーバーハングはできません。"));
        }
        return points;
    }

    static List<Vertex> points(Values owner, Input<List<List<Variable>>> key, int least) {
        List<List<Variable>> points = owner.get(key);
        if (points.size() < least || points.stream().anyMatch(point -> point.size() != 2)) {
            throw owner.refusal(
                    key, Text.of("give at least {0} points, each as [x, y].", "点 [x, y] を {0} 個以上指定してください。", least));
        }
        return points.stream()
                .map(point -> new Vertex(point.get(0), point.get(1)))
                .toList();
    }

    static Polyline nominal(List<Vertex> points) {
        return Polyline.of(points.stream().map(Vertex::nominal).toList());
    }
}
