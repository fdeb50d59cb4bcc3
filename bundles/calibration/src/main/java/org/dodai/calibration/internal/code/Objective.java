package org.dodai.calibration.internal.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.calibration.internal.sizing.Step;

/** Σw(β − βT)² on the members' tangents, with the floor on β as an exact penalty. */
record Objective(List<Tangent> tangents, List<FreeFactor> free, double target, double floor) {
    /** Far above any slope of the sum, so that the least of both lies on the floor and not below it. */
    private static final double PENALTY = 1000;

    /** The tangents are trusted for a change of any factor by this ratio. */
    private static final double REACH = 2;

    private static final double LEAST_EFFECT = 1e-6;
    private static final int MOST_RESTARTS = 12;
    private static final int MOST_STEPS = 2000;

    /** A mix of factors that moves β less than this, as a share of what they do apart, is not determined. */
    private static final double LEAST_SINGULAR_VALUE = 1e-4;

    double value(double[] factors) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Tangent tangent : tangents) {
            double beta = tangent.beta(factors);
            sum += tangent.at().member().weight() * (beta - target) * (beta - target);
            least = Math.min(least, beta);
        }
        double value = sum + PENALTY * Math.max(0, floor - least);
        return Double.isFinite(value) ? value : Double.MAX_VALUE;
    }

    /** Returns the best factors within reach of these. */
    double[] minimise(double[] from) {
        return descend(from, from);
    }

    /** The sum is flat in a factor whose check governs no design, so the search starts again where that check might. */
    double[] offPlateau(double[] found, double[] from) {
        double[] best = found;
        for (int j = 0; j < free.size(); j++) {
            if (slopes(best, j).getNorm() > LEAST_EFFECT) {
                continue;
            }
            for (double power : new double[] {-0.3, 0.3, -0.6, 0.6, -0.9, 0.9}) {
                double[] start = best.clone();
                start[j] = free.get(j).within(from[j] * Math.pow(REACH, power));
                double[] next = descend(start, from);
                best = value(next) < value(best) - 1e-9 ? next : best;
            }
        }
        return best;
    }

    /** By Nelder and Mead, because the governing combination and the floor put creases in the sum; restarted until it gains no more. */
    private double[] descend(double[] start, double[] from) {
        double[] best = start;
        double width = 0.1;
        for (int restart = 0; restart < MOST_RESTARTS; restart++, width *= -0.6) {
            double[] widths = new double[from.length];
            Arrays.fill(widths, width);
            PointValuePair found = new SimplexOptimizer(new SimplePointChecker<>(0, 1e-8, MOST_STEPS))
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(logs -> unbounded(logs, from)),
                            GoalType.MINIMIZE,
                            new InitialGuess(Arrays.stream(best).map(Math::log).toArray()),
                            new NelderMeadSimplex(widths));
            double[] next = bounded(found.getPoint(), from);
            double gain = value(best) - value(next);
            best = gain > 0 ? next : best;
            if (restart > 0 && !(gain > 1e-12)) {
                break;
            }
        }
        return best;
    }

    /** Returns the best of the ways to round each factor up or down, which in a narrow valley is often not to the nearest. */
    double[] rounded(double[] factors, Step step) {
        return IntStream.range(0, 1 << factors.length)
                .mapToObj(ups -> IntStream.range(0, factors.length)
                        .mapToDouble(i -> {
                            double multiple = ((ups >> i) & 1) == 1 ? step.above(factors[i]) : step.below(factors[i]);
                            return step.nearestWithin(
                                    multiple, free.get(i).low(), free.get(i).high());
                        })
                        .toArray())
                .min(Comparator.comparingDouble(this::value))
                .orElseThrow();
    }

    /** Refuses free factors of which one, or some mix, changes no design. */
    void requireDetermined(double[] factors) {
        // Spare rows of zeros keep the null space in the decomposition where there are fewer members than factors.
        RealMatrix slopes = new Array2DRowRealMatrix(Math.max(tangents.size(), free.size()), free.size());
        for (int j = 0; j < free.size(); j++) {
            RealVector column = slopes(factors, j);
            double effect = column.getNorm();
            if (!(effect > LEAST_EFFECT)) {
                throw new InputException(Text.of(
                        "the free factor {0} changes the β of no design, so it cannot be found: what it acts on may govern no design. Give it a value, or under free a start at which it governs, or calibrate each check alone.",
                        "係数 {0} はどの設計の β も変えないため、求められません。係数の掛かる照査や組合せで決まる設計がない可能性があります。値を固定するか、それで決まるような start を free に指定するか、照査項目ごとに求めてください。",
                        free.get(j).name()));
            }
            slopes.setSubMatrix(
                    new Array2DRowRealMatrix(column.mapDivide(effect).toArray()).getData(), 0, j);
        }
        SingularValueDecomposition decomposition = new SingularValueDecomposition(slopes);
        int last = free.size() - 1;
        if (decomposition.getSingularValues()[last] < LEAST_SINGULAR_VALUE) {
            double[] mix = decomposition.getV().getColumn(last);
            throw new InputException(Text.of(
                    "the free factors {0} cannot be told apart: changed together, they give the same designs. Fix one of them, or vary the"
                            + " portfolio so that they act differently.",
                    "係数 {0} は区別できません。同時に変えると同じ設計になります。1 つを固定するか、係数の効き方が異なる設計を portfolio に加えてください。",
                    Text.list(IntStream.rangeClosed(0, last)
                            .filter(j -> Math.abs(mix[j]) > 0.01)
                            .mapToObj(j -> free.get(j).name())
                            .toList())));
        }
    }

    /** Returns each member's slope of β by the logarithm of one factor, times the root of its weight. */
    private RealVector slopes(double[] factors, int j) {
        double[] up = factors.clone();
        double[] down = factors.clone();
        up[j] *= 1 + 1e-5;
        down[j] /= 1 + 1e-5;
        return new ArrayRealVector(tangents.stream()
                .mapToDouble(each -> Math.sqrt(each.at().member().weight()) * (each.beta(up) - each.beta(down)) / 2e-5)
                .toArray());
    }

    /** Beyond a bound the sum is that on the bound, and rises, so that the simplex comes back. */
    private double unbounded(double[] logs, double[] from) {
        double[] factors = bounded(logs, from);
        double excess = 0;
        for (int i = 0; i < logs.length; i++) {
            excess += Math.pow(logs[i] - Math.log(factors[i]), 2);
        }
        return value(factors) + excess;
    }

    private double[] bounded(double[] logs, double[] from) {
        double[] factors = new double[logs.length];
        Arrays.setAll(
                factors,
                i -> free.get(i).within(Math.max(from[i] / REACH, Math.min(from[i] * REACH, Math.exp(logs[i])))));
        return factors;
    }
}
