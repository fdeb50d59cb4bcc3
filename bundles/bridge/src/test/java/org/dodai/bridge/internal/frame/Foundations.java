package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dodai.bridge.internal.spring.Skeleton;

/** Foundations given as springs, for comparison with calculations that start from the same. */
final class Foundations {
    static final Skeleton PULLED = new Skeleton(0.0001276, 373.9, 0.002796, 2009, 0.06966, 2607);
    static final Skeleton PUSHED = new Skeleton(0.0001911, 560, 0.003034, 2400, 0.05802, 3000);
    static final AxialSpring AXIAL = new AxialSpring(447_700, 8485, 5342);
    static final List<Pushover.Weight> WEIGHTS =
            List.of(new Pushover.Weight(6000, 12.2), new Pushover.Weight(1200, 7.2), new Pushover.Weight(3800, 1.1));

    private Foundations() {}

    /** Integrates kH and the limit pressure over the face of a 1.2 m pile around each node. */
    static List<SoilSpring> soil(double length, int cells, DoubleUnaryOperator stiffness, DoubleUnaryOperator limit) {
        List<SoilSpring> springs = new ArrayList<>();
        for (int node = 0; node <= cells; node++) {
            double top = Math.max(0, node - 0.5) * length / cells;
            double part = (Math.min(cells, node + 0.5) * length / cells - top) / 20;
            double k = 0;
            double most = 0;
            for (int i = 0; i < 20; i++) {
                k += 1.2 * part * stiffness.applyAsDouble(top + (i + 0.5) * part);
                most += 1.2 * part * limit.applyAsDouble(top + (i + 0.5) * part);
            }
            springs.add(new SoilSpring(k, most, most));
        }
        return springs;
    }

    /** Three rows of three piles in 14 m of sand on a bearing layer. */
    static Foundation inSand(int cells, Skeleton back, AxialSpring axial, double strength) {
        List<SoilSpring> soil =
                soil(15, cells, z -> z < 14 ? 11_900 : 36_200, z -> strength * z * (z < 14 ? 75.93 : 126.4));
        return new Foundation(
                List.of(
                        new PileRow(-3, 3, back, soil),
                        new PileRow(0, 3, PUSHED, soil),
                        new PileRow(3, 3, PUSHED, soil)),
                1.2,
                15,
                2.827433,
                axial);
    }

    static Skeleton elastic(double stiffness) {
        return new Skeleton(1, stiffness, 1, stiffness, 1, stiffness);
    }
}
