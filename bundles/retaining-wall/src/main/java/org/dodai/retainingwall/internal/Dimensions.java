package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.ONE;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;

/** The inputs that walls of several shapes have. Each shape adds its own example. */
final class Dimensions {
    static final Input<Variable> HEIGHT = Input.variable(
                    "height", "H", M, Range.above(0).to(30))
            .label("Height of the wall", "擁壁高")
            .help("From the underside of the base.", "底版下面からの高さです。")
            .example(5);
    static final Input<Variable> BASE_WIDTH =
            Input.variable("base_width", "B", M, Range.above(0).to(30)).label("Width of the base", "底版幅");
    static final Input<Variable> TOP_WIDTH =
            Input.variable("top_width", "b", M, Range.above(0).to(30)).label("Width of the crest", "天端幅");
    static final Input<Variable> SLAB_THICKNESS =
            Input.variable("slab_thickness", "t", M, Range.above(0).to(10)).label("Thickness of the base slab", "底版厚");
    static final Input<Variable> FRONT_BATTER = Input.variable(
                    "front_batter", "n_1", ONE, Range.from(0).to(2))
            .label("Batter of the front, horizontal over vertical", "前面勾配（1 : n）");
    static final Input<Variable> CONCRETE = Input.variable(
                    "concrete_unit_weight", "γ_c", Unit.KN_PER_M3, Range.from(5).to(50))
            .label("Unit weight of the concrete", "躯体の単位体積重量")
            .byDefault(23);

    private Dimensions() {}

    /** The height of a stem above its slab. */
    static Expr stemHeight(Values inputs) {
        Expr height = inputs.get(HEIGHT);
        Expr slab = inputs.get(SLAB_THICKNESS);
        if (slab.nominal() >= height.nominal()) {
            inputs.reject(
                    SLAB_THICKNESS,
                    Text.of(
                            "{0} m leaves no stem; it must be below the height of the wall, {1} m.",
                            "{0} m ではたて壁がなくなります。擁壁高 {1} m 未満にしてください。", slab.nominal(), height.nominal()));
        }
        return Quantity.named("stem_height", "h_s", M)
                .label("Height of the stem", "たて壁の高さ")
                .is(height.minus(slab));
    }

    /** Reads a list of points, each written [x, y]. */
    static Input<List<List<Variable>>> points(String key) {
        return Input.list(
                key,
                Input.list(
                        "point",
                        Input.variable("coordinate", "v", M, Range.from(-1000).to(1000))
                                .label("Coordinate", "座標")));
    }

    /** Whether each entry is a pair. If not, the input is refused. */
    static boolean arePairs(Values inputs, Input<?> input, List<List<Variable>> points) {
        List<List<Variable>> odd =
                points.stream().filter(point -> point.size() != 2).toList();
        if (!odd.isEmpty()) {
            inputs.reject(
                    input,
                    Text.of(
                            "point {0} has {1} numbers; write each as [x, y].",
                            "{0} 番目の点に数値が {1} 個あります。各点を [x, y] の形で指定してください。",
                            points.indexOf(odd.get(0)) + 1,
                            odd.get(0).size()));
        }
        return odd.isEmpty();
    }
}
