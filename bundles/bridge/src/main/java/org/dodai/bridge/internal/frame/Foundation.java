package org.dodai.bridge.internal.frame;

import java.util.List;

/**
 * A pile group reduced to springs: heads fixed in a rigid footing, and tips free.
 *
 * @param pileMass of one pile, in t/m
 */
public record Foundation(List<PileRow> rows, double diameter, double length, double pileMass, AxialSpring axial) {
    public Foundation {
        rows = List.copyOf(rows);
        int nodes = rows.get(0).soil().size();
        if (nodes < 3 || rows.stream().anyMatch(row -> row.soil().size() != nodes)) {
            throw new IllegalArgumentException("Every row needs the same nodes, three or more");
        }
    }

    public int cells() {
        return rows.get(0).soil().size() - 1;
    }

    public double cellLength() {
        return length / cells();
    }

    public double piles() {
        return rows.stream().mapToDouble(PileRow::piles).sum();
    }
}
