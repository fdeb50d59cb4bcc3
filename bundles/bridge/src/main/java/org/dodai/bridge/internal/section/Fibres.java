package org.dodai.bridge.internal.section;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Sums the stresses of a plane section. It keeps the last sum, and so serves one thread. */
final class Fibres {
    private static final double TOLERANCE = 1e-13;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    private record Solid(Layout outline, StressLaw law, double[] corners) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    private record Points(double[] levels, double area, StressLaw law) {}

    private final List<Solid> solids = new ArrayList<>();
    private final List<Points> points = new ArrayList<>();
    private final double[] levels = new double[Gauss.POINTS];
    private final double[] areas = new double[Gauss.POINTS];
    private double force;
    private double moment;

    /**
     * Adds a whole outline.
     *
     * @param corners the rising strains between which the law is smooth, and outside which it carries nothing. The fibres
     *     are laid between them anew for each strain, so the sum never jumps as concrete crushes
     */
    Fibres solid(Layout outline, StressLaw law, double... corners) {
        solids.add(new Solid(outline, law, corners));
        return this;
    }

    /** Adds fibres of one area at fixed levels. */
    Fibres points(double area, StressLaw law, double... at) {
        points.add(new Points(at, area, law));
        return this;
    }

    /** Returns the axial force when the strain at a level and a positive curvature are given. */
    double force(double level, double strain, double curvature) {
        double central = strain - curvature * level;
        force = 0;
        moment = 0;
        for (Solid solid : solids) {
            add(solid, central, curvature);
        }
        for (Points group : points) {
            for (double at : group.levels) {
                add(at, group.area * group.law.stress(central + curvature * at));
            }
        }
        return force * Materials.KPA_PER_MPA;
    }

    /** Returns the moment about the centroid of the outline, for the same arguments as {@link #force}. */
    double moment(double level, double strain, double curvature) {
        force(level, strain, curvature);
        return moment * Materials.KPA_PER_MPA;
    }

    /** Finds the state between two curvatures that has this strain at this level and carries the axial force. */
    KeyPoint atStrain(double level, double strain, double axialForce, double least, double most) {
        double curvature = root(trial -> force(level, strain, trial) - axialForce, least, most);
        return Double.isNaN(curvature) ? KeyPoint.NONE : new KeyPoint(curvature, moment(level, strain, curvature));
    }

    /** Finds the state that has this curvature and carries the axial force, between two strains at a level. */
    KeyPoint atCurvature(double curvature, double axialForce, double level, double least, double most) {
        double strain = root(trial -> force(level, trial, curvature) - axialForce, least, most);
        return Double.isNaN(strain) ? KeyPoint.NONE : new KeyPoint(curvature, moment(level, strain, curvature));
    }

    private void add(Solid solid, double central, double curvature) {
        double edge = solid.outline.depth() / 2;
        for (int branch = 1; branch < solid.corners.length; branch++) {
            double from = Math.max(-edge, (solid.corners[branch - 1] - central) / curvature);
            double to = Math.min(edge, (solid.corners[branch] - central) / curvature);
            if (from < to) {
                solid.outline.fibres(from, to, levels, areas);
                for (int i = 0; i < levels.length; i++) {
                    add(levels[i], areas[i] * solid.law.stress(central + curvature * levels[i]));
                }
            }
        }
    }

    private void add(double level, double fibreForce) {
        force += fibreForce;
        moment += fibreForce * level;
    }

    /** A bracketing search, since Newton's fails on the falling branch. */
    private static double root(UnivariateFunction residual, double least, double most) {
        if (!(least < most && residual.value(least) * residual.value(most) <= 0)) {
            return Double.NaN;
        }
        return new BrentSolver(TOLERANCE, TOLERANCE * (most - least), 0)
                .solve(Integer.MAX_VALUE, residual, least, most);
    }
}
