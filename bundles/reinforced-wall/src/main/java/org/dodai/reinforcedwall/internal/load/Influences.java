package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.Unit.ONE;
import static org.dodai.api.graph.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;

/** The influence factors that the two stiffness methods share, each with its own constants. */
final class Influences {
    private static final Expr ATMOSPHERE = constant(101, Unit.KPA);

    /** The declarations of the constants, with one method's defaults. */
    record Constants(
            Input<Variable> globalScale,
            Input<Variable> globalExponent,
            Input<Variable> localExponent,
            Input<Variable> facingScale,
            Input<Variable> facingExponent,
            Input<Variable> batterExponent,
            Input<Variable> cohesion) {
        static final Input<Variable> MAX_HEIGHT = unconfirmed("max_height", "H_max", Unit.M, Range.above(0), 13)
                .label("Height of the tallest wall fitted", "較正に用いた壁の最大高さ");
        static final Input<Variable> MAX_BATTER = unconfirmed("max_batter", "ω_max", Unit.DEGREE, Range.from(0), 27)
                .label("Greatest batter fitted", "較正に用いた壁面の最大の傾き");

        static Constants of(
                double global,
                double globalPower,
                double localPower,
                double facing,
                double facingPower,
                double batterPower,
                double cohesion) {
            return new Constants(
                    scale("global_scale", "a_g", global).label("Coefficient of the global stiffness", "全体剛性の係数"),
                    exponent("global_exponent", "b_g", globalPower)
                            .label("Exponent of the global stiffness", "全体剛性の指数"),
                    exponent("local_exponent", "b_l", localPower).label("Exponent of the local stiffness", "局所剛性の指数"),
                    scale("facing_scale", "a_f", facing).label("Coefficient of the facing stiffness", "壁面剛性の係数"),
                    exponent("facing_exponent", "b_f", facingPower)
                            .label("Exponent of the facing stiffness", "壁面剛性の指数"),
                    exponent("batter_exponent", "b_ω", batterPower).label("Exponent of the batter", "壁面勾配の指数"),
                    unconfirmed("cohesion_scale", "a_c", ONE, Range.from(0).to(100), cohesion)
                            .label("Coefficient of the cohesion", "粘着力の係数"));
        }

        Input<Values> group(Input<?>... others) {
            List<Input<?>> all = new ArrayList<>(List.of(
                    globalScale, globalExponent, localExponent, facingScale, facingExponent, batterExponent, cohesion));
            all.addAll(List.of(others));
            all.addAll(List.of(MAX_HEIGHT, MAX_BATTER));
            return Input.group("constants", all.toArray(Input<?>[]::new))
                    .label("Fitted constants of the load model", "荷重モデルの定数");
        }
    }

    final Expr globalStiffness;

    private final ReinforcedZone wall;
    private final Constants keys;
    private final Values values;
    private final Text source;

    Influences(ReinforcedZone wall, Constants keys, Values values, Text source) {
        this.wall = wall;
        this.keys = keys;
        this.values = values;
        this.source = source;
        globalStiffness = wall.named("global_stiffness", "S_g", Unit.KPA)
                .label("Global stiffness of the reinforcement", "補強材の全体剛性")
                .is(Expr.sum(wall.layers().stream()
                                .map(ReinforcedZone.Layer::stiffness)
                                .toList())
                        .over(wall.height()));
    }

    static Input<Variable> unconfirmed(String key, String symbol, Unit unit, Range range, double value) {
        return Input.variable(key, symbol, unit, range).byDefault(value).unconfirmed();
    }

    static Input<Variable> scale(String key, String symbol, double value) {
        return unconfirmed(key, symbol, ONE, Range.above(0).to(10), value);
    }

    static Input<Variable> exponent(String key, String symbol, double value) {
        return unconfirmed(key, symbol, ONE, Range.from(0).to(2), value);
    }

    Expr relativeStiffness() {
        return globalStiffness.over(ATMOSPHERE);
    }

    Expr global() {
        return factor("global_stiffness_factor", "Φ_g")
                .label("Influence of the global stiffness", "全体剛性の補正係数")
                .is(values.get(keys.globalScale()).times(relativeStiffness().power(values.get(keys.globalExponent()))));
    }

    Expr local(ReinforcedZone.Layer layer, Expr reference) {
        return layer.named("local_stiffness_factor", "Φ_local", ONE)
                .label("Influence of the local stiffness", "局所剛性の補正係数")
                .clause(source)
                .is(layer.stiffness()
                        .over(layer.tributaryHeight())
                        .over(reference)
                        .power(values.get(keys.localExponent())));
    }

    /** The method's own measure of flexibility is made from that of the facing column. */
    Expr facing(UnaryOperator<Expr> measure) {
        Expr height = wall.height();
        Expr influence = wall.stiffFacing()
                .map(facing -> wall.named("facing_flexibility", "F_f", ONE)
                        .label("Flexibility of the facing", "壁面材のたわみ性")
                        .clause(source)
                        .is(height.power(3)
                                .times(1.5)
                                .times(ATMOSPHERE)
                                .over(facing.modulus()
                                        .times(facing.thickness().power(3))
                                        .times(facing.unitHeight().over(height)))))
                .map(column -> Expr.min(
                        constant(1),
                        values.get(keys.facingScale())
                                .times(measure.apply(column).power(values.get(keys.facingExponent())))))
                .orElse(constant(1));
        return factor("facing_factor", "Φ_fs")
                .label("Influence of the facing", "壁面剛性の補正係数")
                .is(influence);
    }

    Expr batter(Expr phi) {
        Expr leaning = wall.named("battered_coefficient", "K_abh", ONE)
                .label("Horizontal active coefficient with the batter", "壁面勾配を考慮した主働土圧係数の水平成分")
                .is(Coefficients.horizontal(wall, phi, constant(0, Unit.DEGREE)));
        return factor("batter_factor", "Φ_fb")
                .label("Influence of the batter", "壁面勾配の補正係数")
                .is(Expr.when(
                        leaning.above(constant(0)),
                        leaning.over(Coefficients.rankine(phi)).power(values.get(keys.batterExponent())),
                        constant(0)));
    }

    /** The method turns the scaled ratio of cohesion to γH into its factor. */
    Expr cohesion(UnaryOperator<Expr> relief) {
        return factor("cohesion_factor", "Φ_c")
                .label("Influence of the cohesion", "粘着力の補正係数")
                .is(relief.apply(values.get(keys.cohesion())
                        .times(wall.cohesion())
                        .over(wall.unitWeight().times(wall.height()))));
    }

    Quantity.Definition shape(ReinforcedZone.Layer layer) {
        return layer.named("load_shape", "D", ONE)
                .label("Share of the greatest load at this depth", "張力の深さ方向の分布係数")
                .clause(source);
    }

    Limits limits(LoadModel model) {
        double tallest = values.get(Constants.MAX_HEIGHT).nominal();
        return new Limits(model, wall)
                .batterUpTo(values.get(Constants.MAX_BATTER).nominal())
                .outside(
                        wall.height().nominal() > tallest,
                        Text.of("it was fitted to walls up to about {0} m high", "較正に用いた壁の高さは約 {0} m までです", tallest))
                .outside(
                        wall.cohesion().nominal() > 0,
                        Text.of(
                                "cohesion lowers the load only while it lasts, so design with none",
                                "粘着力は長期には期待できないため、設計では 0 としてください"));
    }

    private Quantity.Definition factor(String name, String symbol) {
        return wall.named(name, symbol, ONE).clause(source);
    }
}
