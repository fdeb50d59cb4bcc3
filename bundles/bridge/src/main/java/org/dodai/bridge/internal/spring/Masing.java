package org.dodai.bridge.internal.spring;

/**
 * Soil in shear: the hyperbola τ = G γ / (1 + |γ| / γr) with Masing's loops. Elastic-perfectly plastic sliders in parallel
 * (Iwan, 1967) give the loops with no rules of their own. The curve is exact where each slider gives way.
 */
public final class Masing extends Spring {
    private static final int SLIDERS = 16;
    /** Where each slider gives way, over the reference strain: from 0.01 to 100, closest where the curve bends most. */
    private static final double[] SLIP = {
        0.01, 0.04, 0.1, 0.2, 0.35, 0.55, 0.8, 1.15, 1.65, 2.4, 3.5, 5.5, 9, 16, 35, 100
    };
    /** The slope of the curve, over G, while this slider and all later ones hold. */
    private static final double[] SLOPE = chords();

    private final double modulus;
    private final double reference;
    private double[] stretch = new double[SLIDERS];
    private double[] triedStretch = new double[SLIDERS];
    private double kept;

    public Masing(double modulus, double referenceStrain) {
        super(modulus * SLOPE[0], -SLIP[0] * referenceStrain, SLIP[0] * referenceStrain);
        this.modulus = modulus;
        reference = referenceStrain;
    }

    private static double[] chords() {
        double[] slopes = new double[SLIDERS + 1];
        for (int i = 0; i < SLIDERS; i++) {
            slopes[i] = 1 / ((1 + SLIP[i]) * (1 + (i == 0 ? 0 : SLIP[i - 1])));
        }
        return slopes;
    }

    @Override
    double follow(double from, double fromForce, double to) {
        int direction = to > from ? 1 : -1;
        double before = (from - kept) / reference;
        double step = (to - from) / reference;
        double stress = 0;
        double slope = 0;
        double room = Double.MAX_VALUE;
        for (int i = 0; i < SLIDERS; i++) {
            double held = within(within(stretch[i] + before, SLIP[i]) + step, SLIP[i]);
            double share = SLOPE[i] - SLOPE[i + 1];
            double left = SLIP[i] - direction * held;
            triedStretch[i] = held;
            stress += share * held;
            if (left > 0) {
                slope += share;
                room = left < room ? left : room;
            }
        }
        oneWay(modulus * slope, direction, to + direction * room * reference);
        return modulus * reference * stress;
    }

    private static double within(double value, double limit) {
        if (value > limit) {
            return limit;
        }
        return value < -limit ? -limit : value;
    }

    @Override
    void keep() {
        double[] spare = stretch;
        stretch = triedStretch;
        triedStretch = spare;
        kept = deformation();
    }
}
