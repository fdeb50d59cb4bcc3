package org.dodai.reinforcedwall.internal.load;

import static org.dodai.api.graph.Expr.constant;

import java.util.function.UnaryOperator;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.soil.ActivePressure;

/** Coefficients of earth pressure that the load models and the wall share. */
public final class Coefficients {
    private Coefficients() {}

    /** Returns the run of Rankine's slip plane for each unit of rise. */
    public static Expr wedgeRun(Expr phi) {
        // The far tail of a random φ passes 90°, where the wedge has vanished.
        return Expr.tan(Expr.max(constant(45, Unit.DEGREE).minus(phi.over(2)), constant(0)));
    }

    public static Expr rankine(Expr phi) {
        return wedgeRun(phi).squared();
    }

    /** Returns the horizontal part of Coulomb's coefficient for level fill, on a face that leans into it. */
    static Expr horizontal(ReinforcedZone wall, Expr phi, Expr delta) {
        Expr alpha = wall.named("face_inclination", "α_f", Unit.DEGREE)
                .label("Angle of the face, negative into the fill", "壁面の傾き（盛土側が負）")
                .is(wall.batter().negated());
        return ActivePressure.coulomb(phi, delta, alpha).coefficient().formula().times(Expr.cos(alpha.plus(delta)));
    }

    /** Runs straight from one value at the top to another at the transition depth, and stays there. */
    public static Expr falling(Expr top, Expr deep, Expr depth, Expr transition) {
        return top.plus(deep.minus(top).times(Expr.min(depth.over(transition), constant(1))));
    }

    static Quantity active(ReinforcedZone wall) {
        return wall.named("fill_coefficient", "K_a", Unit.ONE)
                .label("Active coefficient of the fill", "盛土材の主働土圧係数")
                .clause(Text.of("Rankine", "ランキン土圧"))
                .is(rankine(wall.frictionAngle()));
    }

    static Expr overburden(ReinforcedZone wall, Expr depth) {
        return wall.unitWeight().times(depth).plus(wall.surcharge());
    }

    /** Gives each layer the horizontal stress over its tributary height. */
    static Expr tension(ReinforcedZone.Layer layer, Text source, UnaryOperator<Expr> stressAtDepth) {
        return layer.named("horizontal_stress", "σ_h", Unit.KPA)
                .label("Horizontal stress", "水平土圧")
                .clause(source)
                .is(layer.stress(stressAtDepth))
                .times(layer.tributaryHeight());
    }
}
