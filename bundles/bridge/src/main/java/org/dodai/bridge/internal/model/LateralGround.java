package org.dodai.bridge.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.bridge.internal.frame.SoilSpring;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.Section;

/** The stiffness and the limit of the ground beside the piles of a bridge. */
public final class LateralGround {
    /** kH = E0 / (4.8 D^(3/4)) is read in kgf and cm; this is its constant for kN and m. */
    private static final double DANG = 100 / (4.8 * Math.pow(100, 0.75));

    /** The side of the loading plate on which the Specifications' kH rests, in metres. */
    private static final double PLATE = 0.3;

    /** The Specifications double E0 from N in an earthquake. Their factors for a group, 2/3 and 1.5, cancel. */
    private static final double SEISMIC = 2;

    private final Bridge bridge;
    private final Site site;
    private final double diameter;
    private final boolean jra;
    private final double stiffnessPerModulus;

    public LateralGround(Bridge bridge) {
        this.bridge = bridge;
        site = bridge.site();
        Section section = bridge.piles().section();
        diameter = bridge.piles().diameter();
        jra = bridge.springs().lateral() == SpringRules.Lateral.JRA;
        double bending = section.materials().concreteModulus()
                * Materials.KPA_PER_MPA
                * section.layout().inertia();
        stiffnessPerModulus = bridge.foundationFactors().lateralStiffness()
                * (jra
                        ? SEISMIC * plateRule(loadedWidth(site, diameter, bending))
                        : bridge.springs().groupFactor() * DANG / Math.pow(diameter, 0.75));
    }

    /** Returns BH = √(D / β), where β rests on the mean E0 over the depth 1 / β, outside an earthquake. */
    static double loadedWidth(Site site, double diameter, double bending) {
        double reach = 5 * diameter;
        for (int i = 0; i < 200; i++) {
            double modulus = site.sum(site.headDepth(), site.headDepth() + reach, SoilLayer::modulus) / reach;
            double stiffness = modulus * plateRule(Math.sqrt(diameter * reach));
            // Averaged with the last, since a stiff layer under a soft one makes plain repetition swing.
            double next = Math.pow(reach, 0.75)
                    * Math.pow(Math.min(4 * reach, Math.pow(4 * bending / (stiffness * diameter), 0.25)), 0.25);
            if (Math.abs(next - reach) <= 1e-13 * reach) {
                break;
            }
            reach = next;
        }
        return Math.sqrt(diameter * reach);
    }

    /** Returns kH over E0 for a loaded width. */
    static double plateRule(double width) {
        return Math.pow(width / PLATE, -0.75) / PLATE;
    }

    /** Returns Coulomb's passive coefficient KEP with a wall friction of −φ/6. */
    static double passiveCoefficient(double degrees) {
        double phi = Math.toRadians(degrees);
        double delta = -phi / 6;
        double root = 1 - Math.sqrt(Math.sin(phi - delta) * Math.sin(phi) / Math.cos(delta));
        return Math.cos(phi) * Math.cos(phi) / (Math.cos(delta) * root * root);
    }

    /** Returns kH, in kN/m³. */
    public double stiffness(SoilLayer layer) {
        return stiffnessPerModulus * layer.modulus();
    }

    /** Returns the limit pressure on the row that leads, in kPa. */
    public double limitPressure(SoilLayer layer, double depth) {
        return bridge.foundationFactors().limitPressure() * unfactoredLimit(layer, depth, site.effectiveStress(depth));
    }

    double unfactoredLimit(SoilLayer layer, double depth, double stress) {
        if (jra) {
            double passive = passiveCoefficient(layer.frictionAngle());
            double pressure = passive * stress + 2 * layer.cohesion() * Math.sqrt(passive);
            if (layer.cohesive()) {
                return (layer.n() <= 2 ? 1 : 1.5) * pressure;
            }
            return (bridge.piles().perRow() == 1 ? 3 : Math.min(bridge.piles().spacingAcross() / diameter, 3))
                    * pressure;
        }
        if (layer.cohesive()) {
            return Math.min(2 * (1 + 1.4 * depth / diameter), 9) * layer.cohesion();
        }
        double sine = Math.sin(Math.toRadians(layer.frictionAngle()));
        return 3 * (1 + sine) / (1 - sine) * stress;
    }

    /** Returns the share of the limit pressure that is left to a row in the shadow of another. */
    public double shadowed(SoilLayer layer) {
        return jra && !layer.cohesive() ? 0.5 : 1;
    }

    /** Returns the springs of each row, from the back row forwards. Which row leads depends on the direction of movement. */
    List<List<SoilSpring>> springs() {
        PileGroup piles = bridge.piles();
        double cell = piles.length() / piles.cells();
        List<List<SoilSpring>> rows = Stream.<List<SoilSpring>>generate(ArrayList::new)
                .limit(piles.rows())
                .toList();
        for (int node = 0; node <= piles.cells(); node++) {
            double top = site.headDepth() + Math.max(0, node - 0.5) * cell;
            double bottom = site.headDepth() + Math.min(piles.cells(), node + 0.5) * cell;
            double stiffness = 0;
            double leading = 0;
            double following = 0;
            for (Site.Slice slice : site.slices(top, bottom)) {
                double face = diameter * slice.thickness();
                double limit = face * limitPressure(slice.layer(), slice.middle());
                stiffness += face * stiffness(slice.layer());
                leading += limit;
                following += limit * shadowed(slice.layer());
            }
            for (int row = 0; row < piles.rows(); row++) {
                rows.get(row)
                        .add(new SoilSpring(
                                stiffness,
                                row == piles.rows() - 1 ? leading : following,
                                row == 0 ? leading : following));
            }
        }
        return rows;
    }
}
