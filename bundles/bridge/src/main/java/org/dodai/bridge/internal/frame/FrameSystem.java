package org.dodai.bridge.internal.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.bridge.internal.spring.Elastoplastic;
import org.dodai.bridge.internal.spring.Link;
import org.dodai.bridge.internal.spring.Spring;
import org.dodai.bridge.internal.spring.SpringSystem;

/**
 * The unknowns and springs of one analysis: the piles from their tips up, then the top of the pier, and the footing last.
 * A positive rotation tilts the pier towards +x, and settlement is positive down.
 */
final class FrameSystem {
    /** The force that may be left unbalanced, over the dead load. */
    private static final double TOLERANCE = 1e-9;

    final SpringSystem system;
    final int top;
    final int settlement;
    final int sway;
    final int rotation;
    final List<PileChain> chains = new ArrayList<>();
    final List<Link> axial = new ArrayList<>();

    private final Foundation foundation;
    private final double deadLoad;
    private final int[] chainOfRow;

    /** The caller must link {@link #top} to the footing. */
    FrameSystem(Foundation foundation, double deadLoad, double exponent) {
        this.foundation = foundation;
        this.deadLoad = deadLoad;
        List<PileRow> rows = foundation.rows();
        List<PileRow> distinct = new ArrayList<>();
        double[] piles = new double[rows.size()];
        chainOfRow = new int[rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            int chain = 0;
            while (chain < distinct.size() && !distinct.get(chain).bendsLike(rows.get(i))) {
                chain++;
            }
            if (chain == distinct.size()) {
                distinct.add(rows.get(i));
            }
            chainOfRow[i] = chain;
            piles[chain] += rows.get(i).piles();
        }
        int cells = foundation.cells();
        top = distinct.size() * cells;
        settlement = top + 1;
        sway = top + 2;
        rotation = top + 3;
        int[] parents = new int[rotation + 1];
        Arrays.setAll(parents, i -> i < top && (i + 1) % cells == 0 ? sway : i + 1);
        parents[top] = sway;
        parents[settlement] = rotation;
        system = new SpringSystem(parents, TOLERANCE * deadLoad);
        for (int i = 0; i < distinct.size(); i++) {
            chains.add(new PileChain(system, foundation, distinct.get(i), piles[i], i * cells, sway, exponent));
        }
        AxialSpring spring = foundation.axial();
        for (PileRow row : rows) {
            Spring head = new Elastoplastic(spring.stiffness(), spring.pushLimit(), spring.pullLimit());
            axial.add(system.link(head, row.piles(), settlement, 1, row.x(), 0));
        }
    }

    /** Applies the dead load, and says whether the piles carry it. */
    boolean settle() {
        system.setLoad(settlement, deadLoad);
        if (!(deadLoad < foundation.piles() * foundation.axial().pushLimit() && system.balance())) {
            return false;
        }
        system.commit();
        return true;
    }

    int chainOfRow(int row) {
        return chainOfRow[row];
    }

    List<PileForces> forces() {
        return IntStream.range(0, chainOfRow.length)
                .mapToObj(i -> chains.get(chainOfRow[i])
                        .forces(foundation.rows().get(i), axial.get(i).spring().force()))
                .toList();
    }
}
