package org.dodai.soil.internal.slope;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A cross-section in plain numbers. */
public record Ground(
        List<Region> layers,
        List<Region> zones,
        double floor,
        Optional<Polyline> water,
        double waterUnitWeight,
        List<Load> loads,
        List<Tie> ties,
        double kh) {

    /** A soil, or a body that no surface can cut. Its ru is NaN where the water table holds. */
    public record Material(
            double unitWeight,
            double saturatedUnitWeight,
            double cohesion,
            double frictionAngle,
            double ru,
            boolean rigid) {
        /** What lies under an overhang. */
        static final Material AIR = new Material(0, 0, 0, 0, Double.NaN, false);
    }

    /** A layer by its top, or a zone by its outline. */
    public record Region(Polyline line, Material material) {}

    public record Load(double from, double to, double pressure) {}

    /** A horizontal layer of reinforcement; see {@code CrossSection.Bond}. */
    public record Tie(
            double level,
            double face,
            double end,
            double strength,
            double friction,
            double adhesion,
            double connection,
            double anchor) {}

    Polyline surface() {
        return layers.get(0).line();
    }

    /** Whether sampled values still make a section. One that does not is undefined, and so never safe. */
    boolean isPossible() {
        return Stream.concat(layers.stream(), zones.stream())
                        .map(Region::material)
                        .allMatch(each ->
                                each.unitWeight() >= 0 && each.saturatedUnitWeight() >= 0 && each.frictionAngle() < 90)
                && layers.stream().allMatch(layer -> layer.line().runsRight())
                && water.map(Polyline::runsRight).orElse(true)
                && surface().right() > surface().left();
    }

    /** Returns what is at a point. */
    Material at(double x, double y) {
        for (int i = zones.size() - 1; i >= 0; i--) {
            if (zones.get(i).line().encloses(x, y)) {
                return zones.get(i).material();
            }
        }
        Material found = Material.AIR;
        for (Region layer : layers) {
            if (y >= layer.line().at(x)) {
                break;
            }
            found = layer.material();
        }
        return found;
    }

    Ground mirrored() {
        UnaryOperator<Region> flip = region -> new Region(region.line().mirrored(), region.material());
        return new Ground(
                layers.stream().map(flip).toList(),
                zones.stream().map(flip).toList(),
                floor,
                water.map(Polyline::mirrored),
                waterUnitWeight,
                loads.stream()
                        .map(load -> new Load(-load.to(), -load.from(), load.pressure()))
                        .toList(),
                ties.stream()
                        .map(tie -> new Tie(
                                tie.level(),
                                -tie.face(),
                                -tie.end(),
                                tie.strength(),
                                tie.friction(),
                                tie.adhesion(),
                                tie.connection(),
                                tie.anchor()))
                        .toList(),
                kh);
    }
}
