package org.dodai.reinforcedwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.soil.CrossSection;
import org.dodai.soil.GlobalStability;
import org.dodai.soil.Vertex;

/** Builds the section for global and compound stability from the wall's own geometry. */
final class Global {
    static final Input<Values> INPUT = Input.group("global", GlobalStability.INPUTS.toArray(Input<?>[]::new))
            .label("Global stability", "全体安定")
            .example("{method: bishop}");

    private Global() {}

    /** Analyses the slip surfaces that pass under the reinforcement or through it, from behind it or from over it. */
    static GlobalStability of(Wall wall, CrossSection.Soil ground, Actions actions) {
        Expr zero = constant(0, M);
        Expr reach = wall.height
                .plus(wall.slope.flatMap(Backslope::height).orElse(zero))
                .times(5);
        Expr embedment = wall.inputs.get(Wall.EMBEDMENT);
        Vertex foot = wall.at(wall.height.minus(embedment), zero);
        Vertex front = new Vertex(reach.negated(), embedment);
        List<Vertex> behind =
                wall.surface(Expr.max(wall.length, wall.trafficFrom()).plus(reach));
        Expr top = behind.get(0).x();
        Expr far = behind.get(behind.size() - 1).x();
        double thickness = wall.inputs.get(Soils.FOUNDATION).getOr(Soils.THICKNESS, 2 * wall.height.nominal());
        CrossSection section = CrossSection.above(constant(-thickness, M))
                .layer(Stream.concat(Stream.of(front, foot), behind.stream()).toList(), wall.backfill)
                .layer(
                        List.of(front, new Vertex(zero, embedment), new Vertex(zero, zero), new Vertex(far, zero)),
                        ground)
                .zone(wall.outline(), wall.fill)
                .load(top.plus(wall.trafficFrom()), far, actions.surcharge);
        actions.shaking.ifPresent(shaking -> section.shake(shaking.mean()));
        wall.layers.forEach(layer -> section.reinforce(reinforcement(wall, actions, layer)));
        // Thinner slivers are the facing's to hold.
        Expr entry = Expr.min(wall.length, wall.height.times(0.2));
        return GlobalStability.ofWall(section, foot.x(), top.plus(entry), wall.inputs.get(INPUT));
    }

    private static CrossSection.Reinforcement reinforcement(Wall wall, Actions actions, PlacedLayer layer) {
        Expr none = constant(0);
        Vertex face = wall.at(layer.level().depth(), constant(0, M));
        Expr strength = layer.resistance().strength();
        UnaryOperator<Expr> shaken =
                friction -> actions.grip.map(friction::times).orElse(friction);
        Expr connection = layer.connection()
                .map(given -> wall.facing.type == Facing.Type.BLOCK ? shaken.apply(given) : given)
                .orElse(strength);
        return new CrossSection.Reinforcement(
                face.y(),
                face.x(),
                face.x().plus(layer.length()),
                strength,
                Optional.of(new CrossSection.Bond(
                        PlacedLayer.biased(
                                wall, layer.resistance().friction().map(shaken).orElse(none)),
                        none,
                        connection,
                        PlacedLayer.biased(wall, layer.anchor()))));
    }
}
