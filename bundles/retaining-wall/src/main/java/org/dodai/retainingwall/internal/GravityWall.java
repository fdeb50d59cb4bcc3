package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.retainingwall.internal.Polygon.ZERO;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;
import org.osgi.service.component.annotations.Component;

/** A plain concrete wall of trapezoidal section, which stands by its own weight. */
@Component(service = StructureType.class)
public final class GravityWall implements StructureType {
    private static final Input<Variable> BASE_WIDTH = Dimensions.BASE_WIDTH.example(2.5);
    private static final Input<Variable> TOP_WIDTH = Input.variable(
                    "top_width", "b", M, Range.from(0).to(30))
            .label("Width of the crest", "天端幅")
            .example(0.4);
    private static final Input<Variable> FRONT_BATTER = Dimensions.FRONT_BATTER
            .help("The back's batter follows from the widths.", "背面勾配は幅から求めます。")
            .byDefault(0)
            .example(0.4);

    @Override
    public String id() {
        return "gravity-wall";
    }

    @Override
    public Text title() {
        return Text.of("Gravity retaining wall", "重力式擁壁");
    }

    @Override
    public Text description() {
        return Text.of(
                        "Stability of one metre of a plain concrete wall of trapezoidal section.",
                        "台形断面の無筋コンクリート擁壁の、延長 1 m 当たりの安定を照査します。")
                .then(Wall.CONVENTIONS);
    }

    @Override
    public List<Input<?>> inputs() {
        return Wall.inputs(
                Dimensions.HEIGHT, BASE_WIDTH, TOP_WIDTH, FRONT_BATTER, ThrustFace.INPUT, Dimensions.CONCRETE);
    }

    @Override
    public Model model(Values inputs) {
        return new Wall(body(inputs), inputs.get(ThrustFace.INPUT) == ThrustFace.VIRTUAL, inputs)
                .model(Optional.empty());
    }

    private static Body body(Values inputs) {
        Expr height = inputs.get(Dimensions.HEIGHT);
        Expr base = inputs.get(BASE_WIDTH);
        Expr top = inputs.get(TOP_WIDTH);
        Expr front = Quantity.named("front_offset", "b_1", M)
                .label("Width of the front slope", "前面の水平投影幅")
                .is(inputs.get(FRONT_BATTER).times(height));
        Expr back = Quantity.named("back_offset", "b_2", M)
                .label("Width of the back slope", "背面の水平投影幅")
                .is(base.minus(front).minus(top));
        if (back.nominal() < -Body.ROUNDING) {
            inputs.reject(
                    BASE_WIDTH,
                    Text.of(
                            "{0} m is too narrow for this geometry: the back would overhang the heel. It must be at least"
                                    + " top_width + front_batter × height = {1} m.",
                            "{0} m では背面がかかとより後ろに張り出します。top_width + front_batter × height = {1} m 以上にしてください。",
                            base.nominal(),
                            front.nominal() + top.nominal()));
        }
        Expr centroidX = base.squared()
                .plus(base.times(top))
                .plus(top.squared())
                .plus(front.times(base.plus(top.times(2))))
                .over(base.plus(top).times(3));
        Expr centroidY =
                height.times(base.plus(top.times(2))).over(base.plus(top).times(3));
        return Body.of(
                Names.PLAIN,
                List.of(new Vertex(base, ZERO), new Vertex(front.plus(top), height)),
                List.of(new Vertex(front, height), new Vertex(ZERO, ZERO)),
                inputs.get(Dimensions.CONCRETE),
                new Body.Measures(
                        top.plus(base).times(height).over(2), area -> centroidX, area -> centroidY, back.over(height)));
    }
}
