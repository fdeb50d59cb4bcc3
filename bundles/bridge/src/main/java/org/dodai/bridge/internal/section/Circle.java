package org.dodai.bridge.internal.section;

/** A solid circle with one ring of bars, the first of them on the axis of loading at the side in tension. */
public record Circle(double diameter, int barCount, double cover) implements Layout {
    /** The side of the square of equal area, over the diameter. */
    public static final double EQUAL_SQUARE = Math.sqrt(Math.PI) / 2;

    /** The distance to the centroid of a 90° arc, over its radius. */
    public static final double SECTOR_CENTROID = 2 * Math.sqrt(2) / Math.PI;

    @Override
    public double depth() {
        return diameter;
    }

    @Override
    public double leastSize() {
        return diameter;
    }

    @Override
    public double area() {
        return Math.PI * diameter * diameter / 4;
    }

    @Override
    public double inertia() {
        return area() * diameter * diameter / 16;
    }

    @Override
    public double[] barLevels() {
        double[] levels = new double[barCount];
        for (int i = 0; i <= barCount / 2; i++) {
            levels[i] = -barReach() * Math.cos(2 * Math.PI * i / barCount);
            levels[(barCount - i) % barCount] = levels[i];
        }
        return levels;
    }

    @Override
    public double barGyration() {
        return barReach() * barReach() / 2;
    }

    @Override
    public double tensionArm() {
        return SECTOR_CENTROID * barReach();
    }

    @Override
    public double tensionShare() {
        return 0.5;
    }

    @Override
    public double shearWidth() {
        return EQUAL_SQUARE * diameter;
    }

    @Override
    public double shearDepth() {
        return shearWidth() / 2 + tensionArm();
    }

    @Override
    public double strengthConfinement() {
        return 1;
    }

    @Override
    public double strainConfinement() {
        return 1;
    }

    @Override
    public void fibres(double from, double to, double[] levels, double[] areas) {
        // Spaced by angle, since the width has an infinite slope at the edge.
        double radius = diameter / 2;
        double start = Math.acos(to / radius);
        double span = Math.acos(from / radius) - start;
        for (int i = 0; i < Gauss.POINTS; i++) {
            levels[i] = radius * Math.cos(start + span * Gauss.point(i));
            areas[i] = 2 * (radius * radius - levels[i] * levels[i]) * span * Gauss.weight(i);
        }
    }
}
