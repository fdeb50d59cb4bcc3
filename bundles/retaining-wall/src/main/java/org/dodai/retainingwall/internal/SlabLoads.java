package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;
import static org.dodai.api.graph.Expr.max;
import static org.dodai.api.graph.Expr.min;
import static org.dodai.retainingwall.internal.Polygon.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.retainingwall.internal.Stresses.Member;
import org.dodai.soil.Load;
import org.dodai.soil.Load.Direction;
import org.dodai.soil.Names;
import org.dodai.soil.Vertex;

/**
 * The loads on the stem, the toe and the heel as cantilevers. The ground's pressure is the linear one that balances the
 * loads, whichever distribution the check of bearing uses.
 */
final class SlabLoads {
    /** The forces at a root. The moment is positive where it stretches the face that is usually in tension. */
    record Forces(Expr shear, Expr moment) {}

    private final Stem stem;
    private final Wall wall;
    private final Actions actions;
    private final Loads loads;
    private final Expr width;
    private final Expr contactFrom;
    private final Expr contactTo;

    SlabLoads(Stem stem, Wall wall, Actions actions, Loads loads) {
        this.stem = stem;
        this.wall = wall;
        this.actions = actions;
        this.loads = loads;
        width = wall.profile.body.baseWidth();
        Expr distance = loads.resultant.distance();
        contactFrom = Quantity.named("contact_from", "x_a", M)
                .label("Start of the contact with the ground", "接地範囲の始点")
                .is(max(ZERO, distance.times(3).minus(width.times(2))));
        contactTo = Quantity.named("contact_to", "x_b", M)
                .label("End of that contact", "接地範囲の終点")
                .is(min(width, distance.times(3)));
    }

    static Expr net(List<Load> loads, Direction positive, Direction negative, Function<Load, Expr> part) {
        Expr sum = Expr.sum(loads.stream()
                .filter(load -> load.direction() == positive)
                .map(part)
                .toList());
        return loads.stream()
                .filter(load -> load.direction() == negative)
                .map(part)
                .reduce(sum, Expr::minus);
    }

    /** Returns the loads on the stem, with the earth pressure on its own back. */
    Loads stem(Expr wallFriction) {
        Profile whole = wall.profile;
        Expr level = whole.edge.y().equals(whole.body.height())
                ? stem.height()
                : whole.edge.y().minus(stem.slab());
        Profile alone = new Profile(Stem.NAMES, stem.alone(whole.body.unitWeight()), whole.fill, level, false);
        return new Loads(
                alone,
                actions,
                wallFriction,
                actions.water.map(water -> water.above(stem.slab())),
                wall.front.depth.minus(stem.slab()),
                false);
    }

    /** Soil on the toe is left out, as it is for stability. */
    Forces toe() {
        Names names = Member.TOE.names();
        List<Load> all = slab(names, ZERO, stem.toe());
        actions.water
                .filter(Water::onFaces)
                .ifPresent(water -> all.add(Load.of(
                        Direction.DOWN,
                        names.of("water_weight", "W_w", KN_PER_M)
                                .label("Weight of the water on it", "つま先版上の水の重量")
                                .is(water.unitWeight()
                                        .times(water.above(stem.slab()).front())
                                        .times(stem.toe())),
                        stem.toe().over(2))));
        Expr shear = Member.TOE.shear(net(all, Direction.UP, Direction.DOWN, Load::force));
        return new Forces(
                shear,
                Member.TOE.moment(shear.times(stem.toe()).minus(net(all, Direction.UP, Direction.DOWN, Load::moment))));
    }

    /** The vertical part of the thrust acts at the end of the heel. */
    Forces heel() {
        Names names = Member.HEEL.names();
        Profile profile = wall.profile;
        Expr root = stem.root();
        List<Load> all = slab(names, root, width);
        all.add(Load.of(Direction.DOWN, loads.thrust.vertical(), width));
        Vertex inner = new Vertex(root, stem.slab());
        Vertex outer = new Vertex(width, stem.slab());
        Expr height = profile.body.height();
        Burden burden = new Burden(
                new Names("slab_", "h"),
                profile.fill,
                profile.ground,
                List.of(outer, inner, new Vertex(root, profile.ground.levelAt(root))),
                profile.faceTop);
        Polygon pond = new Polygon(List.of(inner, outer, new Vertex(width, height), new Vertex(root, height)));
        burden.loads(actions, Optional.empty(), profile.isBrimming() ? Optional.empty() : Optional.of(pond))
                .forEach(each -> all.add(each.load()));
        Expr shear = Member.HEEL.shear(net(all, Direction.DOWN, Direction.UP, Load::force));
        return new Forces(
                shear,
                Member.HEEL.moment(
                        net(all, Direction.DOWN, Direction.UP, Load::moment).minus(shear.times(root))));
    }

    /** The weight of the slab between two x, and the ground's pressure and the uplift under it. */
    private List<Load> slab(Names names, Expr from, Expr to) {
        Expr length = names.of("length", "l", M)
                .label("Length of the cantilever", "張出し長さ")
                .is(from.equals(ZERO) ? to : to.minus(from));
        Expr weight = names.of("weight", "W", KN_PER_M)
                .label("Weight of the slab", "底版の自重")
                .is(wall.profile.body.unitWeight().times(stem.slab()).times(length));
        Expr start = names.of("contact_from", "x_a", M)
                .label("Start of its contact", "接地範囲の始点")
                .is(min(max(from, contactFrom), contactTo));
        Expr end = names.of("contact_to", "x_b", M)
                .label("End of its contact", "接地範囲の終点")
                .is(min(max(to, contactFrom), contactTo));
        List<Load> all = new ArrayList<>(List.of(
                Load.of(Direction.DOWN, weight, from.plus(to).over(2)),
                lift(
                        names.of("reaction", "R", KN_PER_M).label("Reaction of the ground", "地盤反力の合力"),
                        start,
                        end,
                        names.of("pressure_from", "q_a", KPA)
                                .label("Pressure at the start", "始点の地盤反力度")
                                .is(pressureAt(start)),
                        names.of("pressure_to", "q_b", KPA)
                                .label("Pressure at the end", "終点の地盤反力度")
                                .is(pressureAt(end)))));
        actions.water.ifPresent(water -> all.add(lift(
                names.of("uplift", "U", KN_PER_M).label("Uplift", "揚圧力"),
                from,
                to,
                names.of("uplift_from", "u_a", KPA)
                        .label("Water pressure at the start", "始点の揚圧力強度")
                        .is(water.upliftAt(from, width)),
                names.of("uplift_to", "u_b", KPA)
                        .label("Water pressure at the end", "終点の揚圧力強度")
                        .is(water.upliftAt(to, width)))));
        return all;
    }

    private static Load lift(Quantity.Definition name, Expr from, Expr to, Expr first, Expr second) {
        Expr length = to.minus(from);
        Expr force = name.is(first.plus(second).times(length).over(2));
        return new Load(
                Direction.UP,
                force,
                force.times(from)
                        .plus(first.plus(second.times(2))
                                .times(length.squared())
                                .over(6)));
    }

    /** It is undefined once the resultant has left the base. */
    private Expr pressureAt(Expr x) {
        Expr length = contactTo.minus(contactFrom);
        Expr middle = contactFrom.plus(contactTo).over(2);
        Expr bending = middle.minus(loads.resultant.distance())
                .times(12)
                .times(middle.minus(x))
                .over(length.squared());
        return Expr.when(
                contactTo.above(contactFrom),
                loads.resultant.vertical().over(length).times(constant(1).plus(bending)),
                constant(Double.NaN));
    }
}
