package org.dodai.bridge.internal.section;

/** The outline of a section and the places of its main bars. Levels run from the centroid towards the compressed edge. */
public sealed interface Layout permits Circle, Rectangle {
    /** Returns the size along the load. */
    double depth();

    /** Returns the diameter or the shorter side. */
    double leastSize();

    /** Returns the distance from the face to the centres of the main bars. */
    double cover();

    double area();

    double inertia();

    int barCount();

    /** Returns the level of each bar. */
    double[] barLevels();

    /** Returns the mean square of the bars' levels. */
    double barGyration();

    /** Returns the level of the outermost bars, on either side. */
    default double barReach() {
        return depth() / 2 - cover();
    }

    /** Returns how far from the centroid the steel acts when it yields as a whole. */
    double tensionArm();

    /** Returns the share of the main steel on the tension side of the centroid. */
    double tensionShare();

    double shearWidth();

    double shearDepth();

    /** Returns the share α of a circle's gain in strength from confinement. */
    double strengthConfinement();

    /** Returns the share β of a circle's gain in strain from confinement. */
    double strainConfinement();

    /** Fills the levels and areas of the Gauss fibres between two levels within the outline. */
    void fibres(double from, double to, double[] levels, double[] areas);
}
