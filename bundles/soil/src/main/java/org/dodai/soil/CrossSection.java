package org.dodai.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dodai.api.graph.Expr;
import org.dodai.soil.internal.slope.Ground;
import org.dodai.soil.internal.slope.Polyline;

/** The soils, bodies, water, loads and reinforcement that a slip surface may meet. Any number of it may be random. */
public final class CrossSection {
    /**
     * A soil, by its total unit weights and effective strength.
     *
     * @param ru pore pressure over total overburden, which holds in place of the water table
     */
    public record Soil(
            Expr unitWeight, Expr saturatedUnitWeight, Expr cohesion, Expr frictionAngle, Optional<Expr> ru) {
        public static Soil of(Expr unitWeight, Expr saturatedUnitWeight, Expr cohesion, Expr frictionAngle) {
            return new Soil(unitWeight, saturatedUnitWeight, cohesion, frictionAngle, Optional.empty());
        }
    }

    /**
     * What holds a layer of reinforcement in the soil, per metre of wall. Over a length it resists
     * ∫(adhesion + friction × effective overburden) dx, so both count the two faces and the share of the wall covered.
     *
     * @param connection the force that the face end carries
     * @param anchor the force that the far end carries, as a plate does
     */
    public record Bond(Expr friction, Expr adhesion, Expr connection, Expr anchor) {}

    /** A horizontal layer of reinforcement. With no bond it has its whole strength wherever it is cut. */
    public record Reinforcement(Expr level, Expr face, Expr end, Expr strength, Optional<Bond> bond) {}

    private record Region(List<Vertex> points, Soil soil, boolean rigid) {}

    private record Pressure(Expr from, Expr to, Expr pressure) {}

    private final Expr floor;
    private final List<Region> layers = new ArrayList<>();
    private final List<Region> zones = new ArrayList<>();
    private final List<Pressure> loads = new ArrayList<>();
    private final List<Reinforcement> reinforcement = new ArrayList<>();
    private List<Vertex> waterTable = List.of();
    private Expr waterUnitWeight = Expr.constant(0);
    private Expr kh = Expr.constant(0);

    private CrossSection(Expr floor) {
        this.floor = floor;
    }

    /** Starts a section, below whose floor no surface may go. */
    public static CrossSection above(Expr floor) {
        return new CrossSection(floor);
    }

    /**
     * Adds a soil that reaches from a line down to the next layer's. The first line is the ground, and sets the extent of the section.
     * In a line x never falls, so a step is two points at one x; beyond its ends it is level. A line above an earlier one is cut off there.
     */
    public CrossSection layer(List<Vertex> top, Soil soil) {
        layers.add(new Region(List.copyOf(top), soil, false));
        return this;
    }

    /** Puts another soil inside a polygon, over the layers and the earlier zones, and above the ground if it reaches there. */
    public CrossSection zone(List<Vertex> outline, Soil soil) {
        zones.add(new Region(List.copyOf(outline), soil, false));
        return this;
    }

    /** Adds a zone that no surface can cut, such as a concrete wall. The ground line may run anywhere inside it. */
    public CrossSection body(List<Vertex> outline, Expr unitWeight) {
        zones.add(new Region(
                List.copyOf(outline), Soil.of(unitWeight, unitWeight, Expr.constant(0), Expr.constant(0)), true));
        return this;
    }

    /** Sets the piezometric line. Where it is above the ground, the water stands there. */
    public CrossSection water(List<Vertex> table, Expr unitWeight) {
        waterTable = List.copyOf(table);
        waterUnitWeight = unitWeight;
        return this;
    }

    /** Adds a vertical pressure on the ground between two values of x. It is shaken with the soil. */
    public CrossSection load(Expr from, Expr to, Expr pressure) {
        loads.add(new Pressure(from, to, pressure));
        return this;
    }

    public CrossSection reinforce(Reinforcement layer) {
        reinforcement.add(layer);
        return this;
    }

    /** Sets the horizontal seismic coefficient, which acts the way that the mass slides. */
    public CrossSection shake(Expr coefficient) {
        kh = coefficient;
        return this;
    }

    /** Gives every formula a number. */
    Ground resolve(ToDoubleFunction<Expr> value) {
        Function<Region, Ground.Region> region = each -> new Ground.Region(
                line(each.points(), value),
                new Ground.Material(
                        value.applyAsDouble(each.soil().unitWeight()),
                        value.applyAsDouble(each.soil().saturatedUnitWeight()),
                        value.applyAsDouble(each.soil().cohesion()),
                        value.applyAsDouble(each.soil().frictionAngle()),
                        each.soil().ru().map(value::applyAsDouble).orElse(Double.NaN),
                        each.rigid()));
        return new Ground(
                layers.stream().map(region).toList(),
                zones.stream().map(region).toList(),
                value.applyAsDouble(floor),
                waterTable.isEmpty() ? Optional.empty() : Optional.of(line(waterTable, value)),
                value.applyAsDouble(waterUnitWeight),
                loads.stream()
                        .map(each -> new Ground.Load(
                                value.applyAsDouble(each.from()),
                                value.applyAsDouble(each.to()),
                                value.applyAsDouble(each.pressure())))
                        .toList(),
                reinforcement.stream().map(each -> tie(each, value)).toList(),
                value.applyAsDouble(kh));
    }

    private static Ground.Tie tie(Reinforcement layer, ToDoubleFunction<Expr> value) {
        double strength = value.applyAsDouble(layer.strength());
        Bond bond = layer.bond()
                .orElseGet(() -> new Bond(Expr.constant(0), Expr.constant(0), layer.strength(), layer.strength()));
        return new Ground.Tie(
                value.applyAsDouble(layer.level()),
                value.applyAsDouble(layer.face()),
                value.applyAsDouble(layer.end()),
                strength,
                value.applyAsDouble(bond.friction()),
                value.applyAsDouble(bond.adhesion()),
                value.applyAsDouble(bond.connection()),
                value.applyAsDouble(bond.anchor()));
    }

    static Polyline line(List<Vertex> points, ToDoubleFunction<Expr> value) {
        return new Polyline(
                points.stream().map(Vertex::x).mapToDouble(value).toArray(),
                points.stream().map(Vertex::y).mapToDouble(value).toArray());
    }
}
