package org.dodai.pile.internal.capacity;

import static org.dodai.api.Unit.ONE;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The inputs under a pile's {@code negative_friction}. */
final class DragKeys {
    enum Method implements Choice {
        NEUTRAL_PLANE,
        JRA,
        EFFECTIVE_STRESS;

        @Override
        public Text label() {
            return switch (this) {
                case NEUTRAL_PLANE -> Text.of("Neutral plane, FHWA GEC 12", "中立点法（FHWA GEC 12）");
                case JRA -> Text.of("Specifications for Highway Bridges (2012)", "道路橋示方書（平成 24 年）");
                case EFFECTIVE_STRESS -> Text.of("Effective stress, Japanese building practice", "有効応力法（建築の慣用法）");
            };
        }
    }

    static final Input<Method> METHOD = Input.choice("method", Method.class).label("Method", "算定方法");
    static final Input<Double> DEPTH = Input.number("depth", Unit.M, Range.above(0))
            .label("Depth of the neutral point: the base of the settling ground", "中立点の深度（圧密層の下端）")
            .optional();
    static final Input<Variable> BETA = Input.variable(
                    "beta", "β_n", ONE, Range.above(0).to(2))
            .label("Negative friction over effective stress", "有効上載圧に対する負の摩擦力度の比")
            .defaultRule("0.3", "0.3")
            .unconfirmed();
    static final Input<Double> SAFETY_FACTOR = Input.number(
                    "safety_factor", ONE, Range.from(1).to(10))
            .label("Safety factor", "安全率")
            .defaultRule("1.5 by jra, else 1.2", "jra では 1.5、その他は 1.2")
            .unconfirmed();
    static final Input<Double> MOBILISED = Input.number(
                    "tip_mobilisation", ONE, Range.from(0).to(1))
            .label("Share of the tip's resistance that is mobilised", "先端支持力の発揮率")
            .defaultRule("1", "1");
    static final Input<Double> LOAD_FACTOR = Input.number(
                    "load_factor", ONE, Range.from(1).to(3))
            .label("Factor on the load", "荷重係数")
            .defaultRule("1.25", "1.25");
    static final Input<Double> DRAG_FACTOR = Input.number(
                    "drag_factor", ONE, Range.from(1).to(3))
            .label("Factor on the drag", "負の摩擦力の係数")
            .defaultRule("1.1", "1.1");
    static final Input<Double> RESISTANCE_FACTOR = Input.number(
                    "resistance_factor", ONE, Range.above(0).to(1))
            .label("Resistance factor of the body", "杭体の抵抗係数")
            .defaultRule("0.75", "0.75")
            .unconfirmed();

    static final Input<Values> INPUT = Input.group(
                    "negative_friction",
                    METHOD,
                    DEPTH,
                    BETA,
                    SAFETY_FACTOR,
                    MOBILISED,
                    LOAD_FACTOR,
                    DRAG_FACTOR,
                    RESISTANCE_FACTOR)
            .label("Negative friction", "負の周面摩擦力")
            .optional();

    private DragKeys() {}

    static void refuseIdle(Values pile, Values options) {
        Method method = options.get(METHOD);
        List<Input<?>> idle = switch (method) {
            case NEUTRAL_PLANE -> List.of(DEPTH, BETA, SAFETY_FACTOR);
            case JRA -> List.of(BETA, MOBILISED);
            case EFFECTIVE_STRESS -> List.of(MOBILISED);
        };
        idle.stream()
                .filter(options::isGiven)
                .forEach(key -> options.reject(
                        key, Text.of("the method {0} does not use this key.", "方法 {0} ではこのキーを使いません。", method.word())));
        if (!pile.isGiven(PileKeys.BODY)) {
            Stream.of(LOAD_FACTOR, DRAG_FACTOR, RESISTANCE_FACTOR)
                    .filter(options::isGiven)
                    .forEach(key -> options.reject(
                            key,
                            Text.of(
                                    "this factor is for the check of the body; give body.compression too.",
                                    "この係数は杭体の照査用です。body.compression も指定してください。")));
        }
        if (pile.get(PileKeys.FRICTION_PILE) && options.isGiven(MOBILISED)) {
            options.reject(MOBILISED, Cautions.NO_TIP);
        }
    }
}
