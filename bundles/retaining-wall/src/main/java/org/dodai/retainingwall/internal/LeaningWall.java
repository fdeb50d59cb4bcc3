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

/** A plain concrete wall that leans into its backfill from the heel of a slab. */
@Component(service = StructureType.class)
public final class LeaningWall implements StructureType {
    /** Drawings round their widths to the centimetre. */
    private static final double TOLERANCE = 0.01;

    private static final Input<Variable> BASE_WIDTH = Dimensions.BASE_WIDTH.example(2);
    private static final Input<Variable> SLAB_THICKNESS = Dimensions.SLAB_THICKNESS.example(0.8);
    private static final Input<Double> TOE_WIDTH = Input.number(
                    "toe_width", M, Range.from(0).to(30))
            .label("Width of the toe", "基礎前面幅")
            .help(
                    "It follows from the other dimensions; if given, it must agree with them.",
                    "ほかの寸法から決まります。指定した場合は整合を確認します。")
            .optional();
    private static final Input<Variable> TOP_WIDTH = Dimensions.TOP_WIDTH.example(0.45);
    private static final Input<Variable> FRONT_BATTER = Dimensions.FRONT_BATTER.example(0.5);
    private static final Input<Variable> BACK_BATTER = Input.variable(
                    "back_batter", "n_2", Unit.ONE, Range.from(0).to(1))
            .label("Batter of the back, leaning into the fill", "背面勾配（1 : n、裏込め側への傾き）")
            .help("It starts at the top of the slab, over the heel.", "底版上面のかかと端を起点とします。")
            .example(0.3);

    @Override
    public String id() {
        return "leaning-wall";
    }

    @Override
    public Text title() {
        return Text.of("Leaning retaining wall", "もたれ式擁壁");
    }

    @Override
    public Text description() {
        return Text.of(
                        "Stability of one metre of a wall that leans into its backfill, as a rigid body on its base alone.",
                        "裏込め側に傾いた擁壁を底面だけで支持される剛体として、延長 1 m 当たりの安定を照査します。")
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
                Dimensions.CONCRETE,
                PlainMembers.INPUT);
    }

    @Override
    public Model model(Values inputs) {
        Expr base = inputs.get(BASE_WIDTH);
        Expr rise = Dimensions.stemHeight(inputs);
        Expr backTop = Stem.BACK_TOP.is(base.plus(inputs.get(BACK_BATTER).times(rise)));
        Expr frontTop = Stem.FRONT_TOP.is(backTop.minus(inputs.get(TOP_WIDTH)));
        Expr toe = Quantity.named("toe_width", "b_t", M)
                .label("Width of the toe", "基礎前面幅")
                .is(frontTop.minus(inputs.get(FRONT_BATTER).times(rise)));
        validate(inputs, base.nominal(), toe.nominal());
        Stem stem = new Stem(inputs.get(SLAB_THICKNESS), rise, toe, frontTop, backTop, base);
        Body body = stem.wall(inputs.get(Dimensions.HEIGHT), base, inputs.get(Dimensions.CONCRETE));
        return new Wall(body, false, inputs)
                .model(inputs.find(PlainMembers.INPUT).map(given -> new PlainMembers(stem, given)));
    }

    private static void validate(Values inputs, double base, double toe) {
        if (toe >= base) {
            inputs.reject(
                    BACK_BATTER,
                    Text.of(
                            "the back meets the front above the slab: the stem would be {0} m thick at its root. Lessen it, or raise front_batter or top_width.",
                            "底版より上で背面と前面が交わります（たて壁基部の厚さ {0} m）。値を小さくするか、front_batter か top_width を大きくしてください。",
                            base - toe));
        } else if (toe < -Body.ROUNDING) {
            inputs.reject(
                    BASE_WIDTH,
                    Text.of(
                            "{0} m is too narrow for the stem, which is {1} m thick at its root.",
                            "{0} m はたて壁基部の厚さ {1} m より小さい値です。", base, base - toe));
        } else {
            inputs.find(TOE_WIDTH)
                    .filter(given -> Math.abs(given - toe) > TOLERANCE + Body.ROUNDING)
                    .ifPresent(given -> inputs.reject(
                            TOE_WIDTH,
                            Text.of(
                                    "{0} m does not agree with the other dimensions, which leave a toe of {1} m, as the back rises from the"
                                            + " heel. Correct them, or leave toe_width out.",
                                    "{0} m はほかの寸法と整合しません。背面はかかと端から立ち上がるため、基礎前面幅は {1} m になります。寸法を見直すか、toe_width を省いてください。",
                                    given,
                                    toe)));
        }
    }
}
