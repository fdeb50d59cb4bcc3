package org.dodai.bridge.internal.pier;

import static org.dodai.api.Unit.M;
import static org.dodai.bridge.internal.pier.Specifications.MM2;

import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.bridge.internal.section.Layout;
import org.dodai.bridge.internal.section.Rectangle;

/** The keys of a pier's section. */
final class SectionInputs {
    private static final Range SIZE = Range.from(0.05).to(30);
    private static final Input<Shape> SHAPE =
            Input.choice("shape", Shape.class).label("Shape", "断面形状").example("circle");
    private static final Input<Variable> DIAMETER = Input.variable("diameter", "D", M, SIZE)
            .label("Diameter of a circle", "円形断面の直径")
            .optional()
            .example(2.8);
    private static final Input<Variable> WIDTH = Input.variable("width", "B", M, SIZE)
            .label("Width of a rectangle, across the load", "矩形断面の幅（載荷直角方向）")
            .optional();
    private static final Input<Variable> DEPTH = Input.variable("depth", "D", M, SIZE)
            .label("Depth of a rectangle, along the load", "矩形断面の高さ（載荷方向）")
            .optional();

    private static final Input<Long> COUNT = Input.whole("count", 4, 2000)
            .label("Bars round a circle", "円形断面の鉄筋本数")
            .optional()
            .example(72);
    private static final Input<Long> PER_FACE = Input.whole("per_face", 2, 1000)
            .label("Bars on each face across the load, corners included", "載荷直角方向の各面の本数（隅角部を含む）")
            .optional();
    private static final Input<Long> PER_SIDE = Input.whole("per_side", 0, 1000)
            .label("Bars on each side, between the faces", "各側面の本数（隅角部を除く）")
            .defaultRule("0 in a rectangle", "矩形断面では 0");
    static final Input<Variable> BAR_AREA = Input.variable(
                    "area_mm2", "a_s", MM2, Range.from(5).to(20_000))
            .label("Area of one main bar", "軸方向鉄筋 1 本の断面積")
            .example(1340);
    static final Input<Variable> COVER = Input.variable(
                    "cover", "c", M, Range.above(0).to(2))
            .label("Cover to the centres of the main bars", "軸方向鉄筋の中心までのかぶり")
            .example(0.15);
    static final Input<Values> BARS = Input.group("bars", COUNT, PER_FACE, PER_SIDE, BAR_AREA, COVER)
            .label("Main bars, in one layer", "軸方向鉄筋（1 段）");

    static final Input<Variable> HOOP_AREA = Input.variable(
                    "area_mm2", "a_h", MM2, Range.from(0).to(10_000))
            .label("Area of one hoop bar", "帯鉄筋 1 本の断面積")
            .example(506.7);
    static final Input<Variable> SPACING = Input.variable(
                    "spacing", "s", M, Range.from(0.005).to(2))
            .label("Spacing of the hoops", "帯鉄筋の間隔")
            .example(0.1);
    static final Input<Variable> EFFECTIVE_LENGTH = Input.variable(
                    "effective_length", "d_h", M, Range.above(0).to(30))
            .label("Effective length of the hoops", "横拘束鉄筋の有効長")
            .help("The diameter of the core, or the longest span between ties.", "コアの直径、または中間帯鉄筋で区切られた最大の辺長。")
            .defaultRule("the longest side of the core, as without ties", "中間帯鉄筋がないものとしたコアの長辺または直径");
    static final Input<Double> LEGS = Input.number(
                    "legs", Unit.ONE, Range.from(1).to(100))
            .label("Legs that carry shear in one spacing", "1 間隔当たりのせん断補強鉄筋の本数")
            .byDefault(2);
    static final Input<Values> HOOPS =
            Input.group("hoops", HOOP_AREA, SPACING, EFFECTIVE_LENGTH, LEGS).label("Hoops", "帯鉄筋");

    static final Input<Values> SECTION =
            Input.group("section", SHAPE, DIAMETER, WIDTH, DEPTH, BARS, HOOPS).label("Section at the base", "基部の断面");

    private SectionInputs() {}

    static Geometry geometry(Values section) {
        Values bars = section.get(BARS);
        Shape shape = section.get(SHAPE);
        Geometry geometry;
        if (shape == Shape.CIRCLE) {
            refuse(section, shape, WIDTH, DEPTH);
            refuse(bars, shape, PER_FACE, PER_SIDE);
            geometry = Geometry.circle(size(section, shape, DIAMETER), count(bars, shape, COUNT), bars.get(COVER));
        } else {
            refuse(section, shape, DIAMETER);
            refuse(bars, shape, COUNT);
            geometry = Geometry.rectangle(
                    size(section, shape, WIDTH),
                    size(section, shape, DEPTH),
                    count(bars, shape, PER_FACE),
                    (int) bars.getOr(PER_SIDE, 0L),
                    bars.get(COVER));
        }
        requireRoom(geometry.nominal(), bars);
        return geometry;
    }

    private static void requireRoom(Layout layout, Values bars) {
        double bar = Math.sqrt(4e-6 * bars.get(BAR_AREA).nominal() / Math.PI);
        if (2 * layout.cover() >= layout.leastSize()) {
            bars.reject(
                    COVER,
                    Text.of(
                            "a cover of {0} m leaves no core in a section {1} m across.",
                            "かぶり {0} m では、寸法 {1} m の断面にコアが残りません。", layout.cover(), layout.leastSize()));
        } else if (layout.cover() < bar / 2) {
            bars.reject(
                    COVER,
                    Text.of(
                            "bars {0} m thick stick out of the concrete. The cover is to their centres.",
                            "直径 {0} m の鉄筋がコンクリートからはみ出します。かぶりは鉄筋の中心までの距離です。", Numbers.brief(bar, 3)));
        } else if (pitch(layout) < bar) {
            bars.reject(
                    BAR_AREA,
                    Text.of(
                            "bars {0} m thick do not fit in one layer at a pitch of {1} m. The area is that of one bar.",
                            "直径 {0} m の鉄筋は間隔 {1} m の 1 段に収まりません。断面積は 1 本当たりの値です。",
                            Numbers.brief(bar, 3),
                            Numbers.brief(pitch(layout), 3)));
        }
    }

    private static double pitch(Layout layout) {
        if (layout instanceof Rectangle box) {
            return Math.min(
                    (box.width() - 2 * box.cover()) / (box.perFace() - 1), 2 * box.barReach() / (box.perSide() + 1));
        }
        return 2 * layout.barReach() * Math.sin(Math.PI / layout.barCount());
    }

    private static Expr size(Values section, Shape shape, Input<Variable> input) {
        require(section, shape, input);
        return section.find(input).map(Expr.class::cast).orElse(Expr.constant(Double.NaN, M));
    }

    /** A count that is missing has been refused, and the least stands in for it so that the other faults are found. */
    private static int count(Values bars, Shape shape, Input<Long> input) {
        require(bars, shape, input);
        return (int) Math.max(2, bars.find(input).orElse(2L));
    }

    private static void require(Values values, Shape shape, Input<?> input) {
        if (!values.isGiven(input)) {
            values.reject(input, Text.of("a {0} needs {1}.", "{0}断面には {1} が必要です。", shape.label(), input.key()));
        }
    }

    private static void refuse(Values values, Shape shape, Input<?>... inputs) {
        Stream.of(inputs)
                .filter(values::isGiven)
                .forEach(input -> values.reject(
                        input,
                        Text.of(
                                "a {0} has no {1}; leave it out.",
                                "{0}断面では {1} を使いません。外してください。", shape.label(), input.key())));
    }
}
