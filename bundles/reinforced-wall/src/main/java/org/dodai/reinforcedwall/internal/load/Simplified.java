package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.function.UnaryOperator;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.reinforcedwall.LoadModel;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.ReinforcedZone.Family;
import org.osgi.service.component.annotations.Component;

/** The AASHTO Simplified Method, as FHWA GEC 11 gives it. */
@Component(service = LoadModel.class)
public final class Simplified implements LoadModel {
    private static final Text SOURCE = Text.plain("FHWA GEC 11, 4.4.7");

    @Override
    public String id() {
        return "simplified";
    }

    @Override
    public Text title() {
        return Text.of("AASHTO Simplified Method", "AASHTO 簡易法");
    }

    @Override
    public Text description() {
        return Text.of(
                "Rankine's pressure, raised near the top for steel, after FHWA GEC 11. It takes no relief from a batter.",
                "ランキン土圧を用い、鋼製補強材では上部を割り増します（FHWA GEC 11）。壁面勾配による低減は見込みません。");
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of();
    }

    @Override
    public Prediction predict(ReinforcedZone wall, Values inputs) {
        Expr active = Coefficients.active(wall);
        UnaryOperator<Expr> coefficient = z -> switch (wall.family()) {
            case STEEL_STRIP ->
                Coefficients.falling(constant(1.7), constant(1.2), z, wall.transitionDepth())
                        .times(active);
            case STEEL_GRID ->
                Coefficients.falling(constant(2.5), constant(1.2), z, wall.transitionDepth())
                        .times(active);
            case GEOSYNTHETIC, ANCHOR_PLATE -> active;
        };
        return new Limits(this, wall)
                .families(
                        Text.of("geosynthetics, strips and grids", "ジオシンセティックス・帯鋼・鋼製グリッド"),
                        Family.GEOSYNTHETIC,
                        Family.STEEL_STRIP,
                        Family.STEEL_GRID)
                .batterUpTo(20)
                .around(wall.layers().stream()
                        .map(layer -> Coefficients.tension(
                                layer, SOURCE, z -> coefficient.apply(z).times(Coefficients.overburden(wall, z))))
                        .toList());
    }
}
