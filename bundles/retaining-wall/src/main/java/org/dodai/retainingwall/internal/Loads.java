package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.KN_M_PER_M;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.M;

import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.input.Values;
import org.dodai.soil.ActivePressure;

/** The forces on a wall in one situation, and their resultant on the base. */
final class Loads {
    private static final Text THRUST_RULE = Text.of("Sasaki et al., 2.1", "佐々木ほか 2.1");

    final boolean seismic;
    final Expr surcharge;
    final Expr wallFriction;
    final ActivePressure pressure;
    final Expr thrust;
    final Expr thrustHeight;
    final Expr thrustHorizontal;
    final Expr thrustVertical;
    final Optional<Expr> inertia;
    final Expr vertical;
    final Expr horizontal;
    final Expr resisting;
    final Expr overturning;
    final Expr distance;
    final Expr eccentricity;

    Loads(Body body, Values wall, Values situation) {
        Values backfill = wall.get(WallInputs.BACKFILL);
        Expr phi = backfill.get(WallInputs.FRICTION_ANGLE);
        Expr kh = situation.get(WallInputs.KH);
        seismic = kh.nominal() > 0;
        // A kh that the case gives stays in the formulas even at zero, for it may be random.
        boolean shaken = seismic || situation.isGiven(WallInputs.KH);
        surcharge = situation.getOr(
                WallInputs.ACTING_SURCHARGE, seismic ? Expr.constant(0) : wall.get(WallInputs.SURCHARGE));
        Expr delta = situation.getOr(
                WallInputs.WALL_FRICTION, seismic ? phi.over(2) : phi.times(2).over(3));
        if (delta.nominal() > phi.nominal()) {
            situation.reject(
                    WallInputs.WALL_FRICTION,
                    Text.of(
                            "{0}° is above the backfill's friction angle; it must be at most {1}°.",
                            "{0}° は裏込め土のせん断抵抗角を超えています。{1}° 以下にしてください。", delta.nominal(), phi.nominal()));
        }
        // A sample of φ may fall below a fixed δ, and then the fill slips on itself first.
        wallFriction = situation.isGiven(WallInputs.WALL_FRICTION)
                ? Quantity.named("wall_friction", "δ_m", Unit.DEGREE)
                        .label("Wall friction that can act", "発揮される壁面摩擦角")
                        .is(Expr.min(delta, phi))
                : delta;
        pressure = shaken
                ? ActivePressure.mononobeOkabe(phi, wallFriction, body.backAngle(), kh)
                : ActivePressure.coulomb(phi, wallFriction, body.backAngle());

        Expr height = body.height();
        Expr fill = backfill.get(WallInputs.UNIT_WEIGHT).times(height.squared()).over(2);
        thrust = Quantity.named("thrust", "P", KN_PER_M)
                .label("Active thrust", "主働土圧合力")
                .clause(pressure.coefficient().clause())
                .is(pressure.coefficient().times(fill.plus(surcharge.times(height))));
        thrustHeight = Quantity.named("thrust_y", "y_P", M)
                .label("Height of the thrust", "土圧の作用高さ")
                .clause(THRUST_RULE)
                .is(height.over(3));
        Expr inclination = body.backAngle().plus(wallFriction);
        thrustHorizontal = Quantity.named("thrust_horizontal", "P_H", KN_PER_M)
                .label("Horizontal part of the thrust", "土圧の水平成分")
                .is(thrust.times(Expr.cos(inclination)));
        thrustVertical = Quantity.named("thrust_vertical", "P_V", KN_PER_M)
                .label("Vertical part of the thrust", "土圧の鉛直成分")
                .is(thrust.times(Expr.sin(inclination)));
        inertia = shaken
                ? Optional.of(Quantity.named("inertia", "H_W", KN_PER_M)
                        .label("Inertia of the wall", "躯体の慣性力")
                        .clause(THRUST_RULE)
                        .is(kh.times(body.weight())))
                : Optional.empty();

        vertical = Quantity.named("vertical_force", "ΣV", KN_PER_M)
                .label("Vertical force on the base", "鉛直力の合計")
                .is(body.weight().plus(thrustVertical));
        horizontal = Quantity.named("horizontal_force", "ΣH", KN_PER_M)
                .label("Horizontal force on the base", "水平力の合計")
                .is(inertia.map(thrustHorizontal::plus).orElse(thrustHorizontal));
        resisting = Quantity.named("resisting_moment", "M_r", KN_M_PER_M)
                .label("Resisting moment about the toe", "つま先まわりの抵抗モーメント")
                .is(body.weight().times(body.centroidX()).plus(thrustVertical.times(body.thrustArm())));
        Expr pushed = thrustHorizontal.times(thrustHeight);
        overturning = Quantity.named("overturning_moment", "M_o", KN_M_PER_M)
                .label("Overturning moment about the toe", "つま先まわりの転倒モーメント")
                .is(inertia.map(force -> pushed.plus(force.times(body.centroidY())))
                        .orElse(pushed));
        distance = Quantity.named("resultant_x", "d", M)
                .label("Resultant from the toe", "つま先から合力の作用点までの距離")
                .is(resisting.minus(overturning).over(vertical));
        eccentricity = Quantity.named("eccentricity", "e", M)
                .label("Eccentricity, positive towards the toe", "偏心量（つま先側が正）")
                .is(body.baseWidth().over(2).minus(distance));
    }
}
