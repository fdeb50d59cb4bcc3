package org.dodai.bridge.internal.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.dodai.bridge.internal.spring.Elastic;
import org.dodai.bridge.internal.spring.Masing;
import org.dodai.bridge.internal.spring.Newmark;
import org.dodai.bridge.internal.spring.Spring;
import org.dodai.bridge.internal.spring.SpringSystem;

/**
 * One-dimensional site response: a lumped column of soil in shear. Outcropping bedrock is a dashpot (Lysmer and Kuhlemeyer,
 * 1969); displacements are counted from the outcrop's own, so the record never has to be integrated.
 *
 * @param cells from the surface down
 * @param head the node at the pile heads; node i is the top of cell i
 * @param tip the node at the pile tips
 * @param referenceStrain at which the secant modulus has halved; infinite for linear soil
 * @param viscosity the damping over the initial stiffness, in seconds
 * @param impedance of the bedrock, density times shear-wave velocity; infinite for a rigid base
 */
public record SoilColumn(
        List<Cell> cells, int head, int tip, double referenceStrain, double viscosity, double impedance) {
    /** The stress that may be left unbalanced, in kPa. */
    private static final double TOLERANCE = 1e-6;

    /** A slice of the column: m, t/m³ and kPa. */
    public record Cell(double thickness, double density, double modulus) {}

    /** Shakes the column with the bedrock's accelerations, one for each step. */
    public FreeField respond(double dt, double[] bedrock) {
        boolean rigid = Double.isInfinite(impedance);
        int unknowns = cells.size() + (rigid ? 0 : 1);
        SpringSystem system =
                new SpringSystem(IntStream.rangeClosed(1, unknowns).toArray(), TOLERANCE);
        Spring[] soil = new Spring[cells.size()];
        for (int i = 0; i < soil.length; i++) {
            Cell cell = cells.get(i);
            soil[i] = Double.isInfinite(referenceStrain)
                    ? new Elastic(cell.modulus())
                    : new Masing(cell.modulus(), referenceStrain);
            system.link(soil[i], cell.thickness(), i, 1 / cell.thickness(), -1 / cell.thickness(), 0)
                    .damp(viscosity * cell.modulus());
            system.addMass(i, cell.density() * cell.thickness() / 2);
            system.addMass(i + 1, cell.density() * cell.thickness() / 2);
        }
        if (!rigid) {
            system.link(new Elastic(0), 1, cells.size(), 1, 0, 0).damp(impedance);
        }
        Newmark newmark = new Newmark(system, dt, step -> {
            double acceleration = FreeField.between(bedrock, step);
            for (int i = 0; i < unknowns; i++) {
                system.setLoad(i, -system.mass(i) * acceleration);
            }
        });
        int nodes = tip - head + 1;
        double[] accelerations = new double[bedrock.length];
        double[] displacements = new double[bedrock.length * nodes];
        double strain = 0;
        int done = -1;
        do {
            done++;
            accelerations[done] = bedrock[done] + (tip < unknowns ? newmark.acceleration(tip) : 0);
            for (int node = 0; node < nodes; node++) {
                displacements[done * nodes + node] = system.displacement(head + node) - system.displacement(tip);
            }
            for (Spring spring : soil) {
                double size = Math.abs(spring.deformation());
                strain = size > strain ? size : strain;
            }
        } while (done < bedrock.length - 1 && newmark.step());
        return new FreeField(dt, done, nodes, accelerations, displacements, strain);
    }
}
