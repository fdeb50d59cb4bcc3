package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.DEGREE;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.M2;
import static org.dodai.api.Unit.ONE;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.dodai.api.result.Point;
import org.osgi.service.component.annotations.Component;

/** A plain concrete wall of trapezoidal section, which stands by its own weight. */
@Component(service = StructureType.class)
public final class GravityWall implements StructureType {
    private static final Input<Variable> HEIGHT = Input.variable(
                    "height", "H", M, Range.above(0).to(30))
            .label("Height of the wall", "擁壁高")
            .example(5);
    private static final Input<Variable> BASE_WIDTH = Input.variable(
                    "base_width", "B", M, Range.above(0).to(30))
            .label("Width of the base", "底版幅")
            .example(2.5);
    private static final Input<Variable> TOP_WIDTH = Input.variable(
                    "top_width", "b", M, Range.from(0).to(30))
            .label("Width of the crest", "天端幅")
            .example(0.4);
    private static final Input<Variable> FRONT_BATTER = Input.variable(
                    "front_batter", "n_1", ONE, Range.from(0).to(2))
            .label("Batter of the front, horizontal over vertical", "前面勾配（1 : n）")
            .help("The back's batter follows from the widths.", "背面勾配は幅から求めます。")
            .byDefault(0)
            .example(0.4);

    /** Lets a vertical back pass although its widths do not add up exactly in binary. */
    private static final double ROUNDING = 1e-9;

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
                "Stability of one metre of wall behind level, dry, cohesionless fill, with no passive pressure in front."
                        + " Conventions and limits follow Sasaki, Enomoto and Nakajima (PWRI), section 2, after the Japan"
                        + " Road Association's retaining wall guideline (1999).",
                "水平で地下水・粘着力のない裏込め土に対する、延長 1 m 当たりの安定を照査します。前面の受働土圧は考慮しません。"
                        + "計算条件と許容値は、道路土工 擁壁工指針（1999）に準拠した佐々木・榎本・中島（土木研究所）第 2 章によります。");
    }

    @Override
    public List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(HEIGHT, BASE_WIDTH, TOP_WIDTH, FRONT_BATTER));
        inputs.addAll(WallInputs.ALL);
        return inputs;
    }

    @Override
    public Model model(Values inputs) {
        return Stability.model(body(inputs), inputs);
    }

    private static Body body(Values inputs) {
        Expr height = inputs.get(HEIGHT);
        Expr base = inputs.get(BASE_WIDTH);
        Expr top = inputs.get(TOP_WIDTH);
        Expr front = Quantity.named("front_offset", "b_1", M)
                .label("Width of the front slope", "前面の水平投影幅")
                .is(inputs.get(FRONT_BATTER).times(height));
        Expr back = Quantity.named("back_offset", "b_2", M)
                .label("Width of the back slope", "背面の水平投影幅")
                .is(base.minus(front).minus(top));
        if (back.nominal() < -ROUNDING) {
            inputs.reject(
                    BASE_WIDTH,
                    Text.of(
                            "{0} m is too narrow for this geometry: the back would overhang the heel. It must be at least"
                                    + " top_width + front_batter × height = {1} m.",
                            "{0} m では背面がかかとより後ろに張り出します。top_width + front_batter × height = {1} m 以上にしてください。",
                            base.nominal(),
                            front.nominal() + top.nominal()));
        }
        Expr area = Quantity.named("area", "A", M2)
                .label("Area of the section", "断面積")
                .is(top.plus(base).times(height).over(2));
        Expr weight = Quantity.named("weight", "W", KN_PER_M)
                .label("Weight of the wall", "躯体の自重")
                .is(inputs.get(WallInputs.CONCRETE).times(area));
        Expr centroidX = Quantity.named("centroid_x", "x_G", M)
                .label("Centroid from the toe", "つま先から重心までの距離")
                .is(base.squared()
                        .plus(base.times(top))
                        .plus(top.squared())
                        .plus(front.times(base.plus(top.times(2))))
                        .over(base.plus(top).times(3)));
        Expr centroidY = Quantity.named("centroid_y", "y_G", M)
                .label("Centroid above the base", "底面から重心までの高さ")
                .is(height.times(base.plus(top.times(2))).over(base.plus(top).times(3)));
        Expr backAngle = Quantity.named("back_angle", "α", DEGREE)
                .label("Angle of the back from the vertical", "壁背面が鉛直面となす角")
                .is(Expr.atanDegrees(back.over(height)));
        Expr thrustArm = Quantity.named("thrust_x", "x_P", M)
                .label("Thrust's point of action from the toe", "つま先から土圧の作用点までの距離")
                .is(base.minus(back.over(3)));
        List<Point> outline = List.of(
                new Point(0, 0),
                new Point(base.nominal(), 0),
                new Point(front.nominal() + top.nominal(), height.nominal()),
                new Point(front.nominal(), height.nominal()));
        return new Body(height, base, weight, centroidX, centroidY, backAngle, thrustArm, outline);
    }
}
