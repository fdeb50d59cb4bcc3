package org.dodai.bridge.internal.section;

import java.util.Arrays;
import java.util.List;

/** A table of the Specifications: straight between its entries, and level beyond its ends. */
public final class Lookup {
    /** Ec against σck, in MPa. */
    public static final Lookup CONCRETE_MODULUS = new Lookup(
            new double[] {21, 24, 27, 30, 40, 50, 60},
            new double[] {23_500, 25_000, 26_500, 28_000, 31_000, 33_000, 35_000});

    /** τc against σck, in MPa. */
    public static final Lookup SHEAR_STRESS =
            new Lookup(new double[] {21, 24, 27, 30, 40}, new double[] {0.33, 0.35, 0.36, 0.37, 0.41});

    /** ce against the effective depth in m, from Part V. */
    public static final Lookup PIER_DEPTH_FACTOR =
            new Lookup(new double[] {1, 3, 5, 10}, new double[] {1, 0.7, 0.6, 0.5});

    /** ce against the effective depth in m, from Part IV. */
    public static final Lookup PILE_DEPTH_FACTOR =
            new Lookup(new double[] {0.3, 1, 3, 5, 10}, new double[] {1.4, 1, 0.7, 0.6, 0.5});

    /** cpt against the tension steel in per cent. */
    public static final Lookup STEEL_FACTOR =
            new Lookup(new double[] {0.1, 0.2, 0.3, 0.5, 1}, new double[] {0.7, 0.9, 1, 1.2, 1.5});

    private final double[] keys;
    private final double[] values;

    private Lookup(double[] keys, double[] values) {
        this.keys = keys;
        this.values = values;
    }

    public List<Double> keys() {
        return Arrays.stream(keys).boxed().toList();
    }

    public double at(double key) {
        double held = Math.max(keys[0], Math.min(key, keys[keys.length - 1]));
        int upper = 1;
        while (held > keys[upper]) {
            upper++;
        }
        double share = (held - keys[upper - 1]) / (keys[upper] - keys[upper - 1]);
        return values[upper - 1] + share * (values[upper] - values[upper - 1]);
    }
}
