package org.dodai.bridge.internal.section;

import java.util.Arrays;

/**
 * A solid rectangle with one layer of bars all round.
 *
 * @param depth along the load
 * @param perFace bars on each of the two faces across the load, corners included
 * @param perSide bars on each side, between the faces
 */
public record Rectangle(double width, double depth, int perFace, int perSide, double cover) implements Layout {
    @Override
    public double leastSize() {
        return Math.min(width, depth);
    }

    @Override
    public double area() {
        return width * depth;
    }

    @Override
    public double inertia() {
        return area() * depth * depth / 12;
    }

    @Override
    public int barCount() {
        return 2 * (perFace + perSide);
    }

    @Override
    public double[] barLevels() {
        double[] levels = new double[barCount()];
        Arrays.fill(levels, 0, perFace, -barReach());
        for (int i = 0; i < 2 * perSide; i++) {
            int row = i / 2 + 1;
            levels[perFace + i] = barReach() * (2.0 * row / (perSide + 1) - 1);
        }
        Arrays.fill(levels, perFace + 2 * perSide, levels.length, barReach());
        return levels;
    }

    @Override
    public double barGyration() {
        double sides = perSide * (perSide - 1.0) / (3 * (perSide + 1));
        return barReach() * barReach() * (perFace + sides) / (perFace + perSide);
    }

    @Override
    public double tensionArm() {
        return barReach();
    }

    /** Side bars on the centroid itself do not count. */
    @Override
    public double tensionShare() {
        return (perFace + perSide - perSide % 2) / (double) barCount();
    }

    @Override
    public double shearWidth() {
        return width;
    }

    @Override
    public double shearDepth() {
        return depth - cover;
    }

    @Override
    public double strengthConfinement() {
        return 0.2;
    }

    @Override
    public double strainConfinement() {
        return 0.4;
    }

    @Override
    public void fibres(double from, double to, double[] levels, double[] areas) {
        for (int i = 0; i < Gauss.POINTS; i++) {
            levels[i] = from + (to - from) * Gauss.point(i);
            areas[i] = width * (to - from) * Gauss.weight(i);
        }
    }
}
