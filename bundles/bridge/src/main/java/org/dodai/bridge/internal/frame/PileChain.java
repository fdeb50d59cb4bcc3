package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.List;
import org.dodai.bridge.internal.spring.Elastic;
import org.dodai.bridge.internal.spring.Elastoplastic;
import org.dodai.bridge.internal.spring.Link;
import org.dodai.bridge.internal.spring.Skeleton;
import org.dodai.bridge.internal.spring.SpringSystem;
import org.dodai.bridge.internal.spring.Takeda;

/**
 * A pile as a chain with one unknown at each node. Curvature is the second difference of the displacements, and the head has
 * half a cell, which turns with the footing. One chain stands for all the piles that bend alike.
 */
final class PileChain {
    private final Skeleton skeleton;
    private final double cell;
    private final int tip;
    private final int cells;
    /** From the head down. The free tip has no moment, and so no spring for it. */
    private final Link[] bending;

    private final Link[] soil;

    /** Takes the unknowns from {@code tip} on for the nodes below the head, whose own is the footing's sway. */
    PileChain(
            SpringSystem system, Foundation foundation, PileRow row, double piles, int tip, int sway, double exponent) {
        skeleton = row.bending();
        cell = foundation.cellLength();
        cells = foundation.cells();
        this.tip = tip;
        bending = new Link[cells];
        soil = new Link[cells + 1];
        double second = 1 / (cell * cell);
        bending[0] = system.link(
                new Takeda(skeleton, exponent), piles * cell / 2, unknown(1), 2 * second, -2 * second, 2 / cell);
        for (int node = 1; node < cells; node++) {
            bending[node] = system.link(
                    new Takeda(skeleton, exponent), piles * cell, unknown(node + 1), second, -2 * second, second);
        }
        for (int node = 0; node <= cells; node++) {
            SoilSpring spring = row.soil().get(node);
            int at = node == 0 ? sway : unknown(node);
            soil[node] = system.link(
                    spring.stiffness() > 0
                            ? new Elastoplastic(spring.stiffness(), spring.forwardLimit(), spring.backwardLimit())
                            : new Elastic(0),
                    piles,
                    at,
                    1,
                    0,
                    0);
            system.addMass(at, piles * foundation.pileMass() * cell * (node == 0 || node == cells ? 0.5 : 1));
        }
    }

    private int unknown(int node) {
        return tip + cells - node;
    }

    List<Link> bendingLinks() {
        return List.of(bending);
    }

    List<Link> soilLinks() {
        return List.of(soil);
    }

    void moveGround(double[] displacements) {
        for (int node = 0; node <= cells; node++) {
            soil[node].moveSupport(displacements[node]);
        }
    }

    double moment(int node) {
        return node < cells ? bending[node].spring().force() : 0;
    }

    /** Returns the shear just above a node: at the head, what the pile takes from the footing. */
    double shear(int node) {
        return node == 0 ? shear(1) + soil[0].spring().force() : (moment(node) - moment(node - 1)) / cell;
    }

    /** Returns the largest curvature over that at yield. */
    double ductility() {
        double largest = 0;
        for (Link link : bending) {
            double curvature = Math.abs(link.spring().deformation());
            largest = curvature > largest ? curvature : largest;
        }
        return largest / skeleton.yielding();
    }

    PileForces forces(PileRow row, double axial) {
        List<Double> moments = new ArrayList<>();
        double shear = 0;
        for (int node = 0; node <= cells; node++) {
            moments.add(moment(node));
            shear = Math.max(shear, Math.abs(shear(node)));
        }
        return new PileForces(row, axial, shear, moments);
    }
}
