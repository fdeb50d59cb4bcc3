package org.dodai.retainingwall.internal.displacement;

import static org.dodai.api.Unit.KN_M_PER_M;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.M;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.retainingwall.internal.RigidWall;

/** A wall's loads about the centre of its base, positive forward and down, and their way into a {@link MacroElement}. */
final class BaseLoads {
    static final int ARGUMENTS = 17;

    private final RigidWall wall;
    private final Expr centroid;
    private final List<Expr> thrust;
    private final List<Expr> rest;
    private final List<Expr> growth;

    BaseLoads(RigidWall wall) {
        this.wall = wall;
        RigidWall.Face face = wall.face();
        Expr centre = wall.baseWidth().over(2);
        Expr weight = wall.mass().weight();
        centroid = Quantity.named("centroid_offset", "e_G", M)
                .label("Centroid in front of the base's centre", "底面中心から重心までの距離（前方が正）")
                .is(centre.minus(wall.mass().centroidX()));
        Expr fill = wall.backfill().unitWeight().times(face.height().squared()).over(2);
        Expr still = Quantity.named("static_thrust", "P_0", KN_PER_M)
                .label("Thrust at kh = 0", "kh = 0 での土圧合力")
                .is(face.pressure().intercept().times(fill));
        Expr gain = Quantity.named("thrust_growth", "ΔP", KN_PER_M)
                .label("Its growth for each unit of kh", "kh 当たりの土圧合力の増分")
                .is(face.pressure().gradient().times(fill));
        thrust = List.of(face.pressure().intercept(), face.pressure().gradient(), still, gain);
        Expr inclination = face.angle().plus(face.wallFriction());
        Expr arm = Quantity.named("thrust_arm", "l_P", M)
                .label("Arm of the thrust about the base's centre", "底面中心まわりの土圧のアーム長")
                .is(Expr.cos(inclination)
                        .times(face.height())
                        .over(3)
                        .minus(Expr.sin(inclination).times(face.thrustX().minus(centre))));
        rest = List.of(
                Quantity.named("static_horizontal", "H_0", KN_PER_M)
                        .label("Horizontal load at kh = 0", "kh = 0 での水平荷重")
                        .is(still.times(Expr.cos(inclination)).minus(wall.passive())),
                Quantity.named("static_vertical", "V_0", KN_PER_M)
                        .label("Vertical load at kh = 0", "kh = 0 での鉛直荷重")
                        .is(weight.plus(still.times(Expr.sin(inclination)))),
                Quantity.named("static_moment", "M_0", KN_M_PER_M)
                        .label("Moment at kh = 0", "kh = 0 でのモーメント")
                        .is(weight.times(centroid)
                                .plus(still.times(arm))
                                .minus(wall.passive().times(wall.embedment()).over(3))));
        growth = List.of(
                Quantity.named("horizontal_growth", "ΔH", KN_PER_M)
                        .label("Horizontal part of the thrust's growth", "土圧の増分の水平成分")
                        .is(gain.times(Expr.cos(inclination))),
                Quantity.named("vertical_growth", "ΔV", KN_PER_M)
                        .label("Vertical part of the thrust's growth", "土圧の増分の鉛直成分")
                        .is(gain.times(Expr.sin(inclination))),
                Quantity.named("moment_growth", "ΔM", KN_M_PER_M)
                        .label("Moment of the thrust's growth", "土圧の増分のモーメント")
                        .is(gain.times(arm)));
    }

    Expr[] shown() {
        return Stream.of(thrust, rest, growth).flatMap(List::stream).toArray(Expr[]::new);
    }

    /** Returns the nominal horizontal load under a forward inertia. */
    double horizontalAt(double kh) {
        return rest.get(0).nominal()
                + kh * (wall.mass().weight().nominal() + growth.get(0).nominal());
    }

    /** Returns a kernel's arguments, in the order in which {@link #element} and {@link #height} read them. */
    List<Expr> arguments(Expr capacity, Expr mu, Expr psi, Expr c1) {
        List<Expr> footing = List.of(wall.baseWidth(), capacity, mu, psi, c1);
        List<Expr> mass = List.of(
                wall.mass().weight(),
                centroid,
                wall.mass().centroidY(),
                wall.mass().polarMoment());
        return Stream.of(footing, mass, rest, growth, List.of(wall.embedment(), wall.height()))
                .flatMap(List::stream)
                .toList();
    }

    static MacroElement element(double[] x) {
        return new MacroElement(
                new MacroElement.Footing(x[0], x[1], x[2], x[3], x[4]),
                new MacroElement.Mass(x[5], x[6], x[7], x[8]),
                new MacroElement.Force(x[9], x[10], x[11]),
                new MacroElement.Force(x[12], x[13], x[14]),
                x[15] / 3);
    }

    static double height(double[] arguments) {
        return arguments[16];
    }
}
