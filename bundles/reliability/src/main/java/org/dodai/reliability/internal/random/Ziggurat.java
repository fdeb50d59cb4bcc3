package org.dodai.reliability.internal.random;

/** A decreasing density cut into layers of equal area (Marsaglia and Tsang, "The Ziggurat Method"). */
final class Ziggurat {
    /** So many that 99.5% of draws take the fast path, and few enough for the table to stay in the first cache. */
    static final int LAYERS = 1024;

    static final Ziggurat NORMAL = new Ziggurat(true, 4.038849846109504, 0.001226324646353088);
    static final Ziggurat EXPONENTIAL = new Ziggurat(false, 9.256164544265543, 0.0009796789906620208);

    final boolean normal;

    /** The width of each layer from the base up, and a last one of zero. The base's includes the tail. */
    final double[] widths = new double[LAYERS + 1];

    /** The density at each width. */
    final double[] heights = new double[LAYERS + 1];

    /** The two constants are the solution for which the last layer ends at the mode. */
    private Ziggurat(boolean normal, double tailStart, double area) {
        this.normal = normal;
        widths[0] = area / density(tailStart);
        widths[1] = tailStart;
        heights[1] = density(tailStart);
        for (int i = 2; i < LAYERS; i++) {
            heights[i] = heights[i - 1] + area / widths[i - 1];
            double log = -StrictMath.log(heights[i]);
            widths[i] = normal ? Math.sqrt(2 * log) : log;
        }
        heights[LAYERS] = 1;
    }

    double density(double x) {
        return StrictMath.exp(normal ? -x * x / 2 : -x);
    }
}
