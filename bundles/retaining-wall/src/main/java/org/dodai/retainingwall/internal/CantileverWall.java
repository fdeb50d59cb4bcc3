package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.M;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.api.model.Model;
import org.dodai.api.model.StructureType;
import org.osgi.service.component.annotations.Component;

/** A reinforced concrete wall of inverted T or L section, which stands by the weight of the soil on its heel. */
@Component(service = StructureType.class)
public final class CantileverWall implements StructureType {
    private static final Input<Variable> BASE_WIDTH = Dimensions.BASE_WIDTH.example(3);
    private static final Input<Variable> SLAB_THICKNESS = Dimensions.SLAB_THICKNESS.example(0.4);
    private static final Input<Variable> TOE_WIDTH = Input.variable(
                    "toe_width", "b_t", M, Range.from(0).to(30))
            .label("Width of the toe; 0 for an L", "つま先版の長さ（L 型は 0）")
            .example(0.6);
    private static final Input<Variable> TOP_WIDTH = Dimensions.TOP_WIDTH.example(0.4);
    private static final Input<Variable> FRONT_BATTER = Dimensions.FRONT_BATTER.defaultRule("vertical", "鉛直");
    private static final Input<Variable> BACK_BATTER = Input.variable(
                    "back_batter", "n_2", Unit.ONE, Range.from(0).to(1))
            .label("Batter of the back, thickening the stem downward", "背面勾配（1 : n、下方ほど厚くなる向き）")
            .defaultRule("vertical", "鉛直");
    private static final Input<Variable> CONCRETE = Dimensions.CONCRETE.byDefault(24.5);

    @Override
    public String id() {
        return "cantilever-wall";
    }

    @Override
    public Text title() {
        return Text.of("Cantilever retaining wall", "片持ばり式擁壁");
    }

    @Override
    public Text description() {
        return Text.of(
                        "Stability and stresses of one metre of an inverted T or L wall, with the earth pressure on the vertical through its heel.",
                        "逆 T 型・L 型擁壁の、延長 1 m 当たりの安定と応力度を照査します。土圧はかかとを通る鉛直な仮想背面に作用させます。")
                .then(Wall.CONVENTIONS);
    }

    @Override
    public List<Input<?>> inputs() {
        return Wall.inputs(
                Dimensions.HEIGHT,
                BASE_WIDTH,
                SLAB_THICKNESS,
                TOE_WIDTH,
                TOP_WIDTH,
                FRONT_BATTER,
                BACK_BATTER,
                CONCRETE,
                ReinforcedMembers.INPUT);
    }

    @Override
    public Model model(Values inputs) {
        Expr base = inputs.get(BASE_WIDTH);
        Expr toe = inputs.get(TOE_WIDTH);
        Expr rise = Dimensions.stemHeight(inputs);
        Expr frontTop = inputs.find(FRONT_BATTER)
                .<Expr>map(batter -> Stem.FRONT_TOP.is(toe.plus(batter.times(rise))))
                .orElse(toe);
        Expr backTop = Stem.BACK_TOP.is(frontTop.plus(inputs.get(TOP_WIDTH)));
        Expr root = inputs.find(BACK_BATTER)
                .<Expr>map(batter -> Quantity.named("heel_root_x", "x_3", M)
                        .label("Root of the heel from the toe", "つま先からかかと版付け根までの距離")
                        .is(backTop.plus(batter.times(rise))))
                .orElse(backTop);
        if (base.nominal() < root.nominal() - Body.ROUNDING) {
            inputs.reject(
                    BASE_WIDTH,
                    Text.of(
                            "{0} m is too narrow for the toe and the stem, which take {1} m.",
                            "{0} m はつま先版とたて壁基部の幅の合計 {1} m より小さい値です。", base.nominal(), root.nominal()));
        }
        Stem stem = new Stem(inputs.get(SLAB_THICKNESS), rise, toe, frontTop, backTop, root);
        Body body = stem.wall(inputs.get(Dimensions.HEIGHT), base, inputs.get(CONCRETE));
        return new Wall(body, true, inputs)
                .model(inputs.find(ReinforcedMembers.INPUT).map(given -> new ReinforcedMembers(stem, given)));
    }
}
