package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Choice;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.ReinforcedZone.Family;
import org.osgi.service.component.annotations.Component;

/** The Coherent Gravity Method for steel: pressure at rest at the top, falling to active pressure with depth. */
@Component(service = LoadModel.class)
public final class CoherentGravity implements LoadModel {
    /** The vertical stress on a layer. */
    enum Vertical implements Choice {
        MEYERHOF,
        OVERBURDEN;

        @Override
        public Text label() {
            return this == MEYERHOF
                    ? Text.of("over the effective width (AASHTO)", "偏心を考慮した有効幅での応力（AASHTO）")
                    : Text.of("the overburden (PWRC)", "土被り圧（土木研究センター）");
        }
    }

    private static final Text SOURCE = Text.of("Coherent Gravity Method; unconfirmed", "コヒーレント・グラビティ法（未確認）");
    private static final Input<Vertical> VERTICAL = Input.choice("vertical_stress", Vertical.class)
            .label("Vertical stress on a layer", "補強材位置の鉛直応力")
            .byDefault("meyerhof")
            .unconfirmed();
    private static final Input<Variable> TOP = Input.variable(
                    "top_coefficient", "K_0", Unit.ONE, Range.above(0).to(3))
            .label("Coefficient of earth pressure at the top", "天端での土圧係数")
            .defaultRule("1 − sin φ", "1 − sin φ")
            .unconfirmed();

    @Override
    public String id() {
        return "coherent-gravity";
    }

    @Override
    public Text title() {
        return Text.of("Coherent Gravity Method", "コヒーレント・グラビティ法");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(VERTICAL, TOP);
    }

    @Override
    public Prediction predict(ReinforcedZone wall, Values inputs) {
        Expr active = Coefficients.active(wall);
        Expr top = wall.named("rest_coefficient", "K_0", Unit.ONE)
                .label("Coefficient at the top", "天端での土圧係数")
                .clause(SOURCE)
                .is(inputs.find(TOP).map(Expr.class::cast).orElse(constant(1).minus(Expr.sin(wall.frictionAngle()))));
        boolean eccentric = inputs.get(VERTICAL) == Vertical.MEYERHOF;
        List<Expr> tension = wall.layers().stream()
                .map(layer -> {
                    Expr gain = eccentric ? concentration(wall, layer) : constant(1);
                    return Coefficients.tension(layer, SOURCE, z -> {
                        Expr stress = Coefficients.falling(top, active, z, wall.transitionDepth())
                                .times(Coefficients.overburden(wall, z));
                        return eccentric ? stress.times(gain) : stress;
                    });
                })
                .toList();
        return new Limits(this, wall)
                .families(Text.of("steel strips and grids", "帯鋼と鋼製グリッド"), Family.STEEL_STRIP, Family.STEEL_GRID)
                .batterUpTo(20)
                .outside(
                        tension.stream().anyMatch(each -> Double.isInfinite(each.nominal())),
                        Text.of(
                                "the soil above a layer topples, so its tension has no bound",
                                "補強材より上の土塊が転倒するため、張力が有限になりません"))
                .around(tension);
    }

    private static Expr concentration(ReinforcedZone wall, ReinforcedZone.Layer layer) {
        Expr length = wall.length();
        Expr eccentricity = layer.named("layer_eccentricity", "e", Unit.M)
                .label("Eccentricity at the layer", "補強材位置での偏心量")
                .is(wall.overturningMoment(layer.depth())
                        .over(Coefficients.overburden(wall, layer.depth()).times(length)));
        return layer.named("stress_concentration", "r_v", Unit.ONE)
                .label("Vertical stress over the overburden", "鉛直応力と土被り圧の比")
                .clause(SOURCE)
                .is(length.over(Expr.max(length.minus(eccentricity.times(2)), constant(0))));
    }
}
