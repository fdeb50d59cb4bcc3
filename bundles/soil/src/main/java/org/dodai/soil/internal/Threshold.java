package org.dodai.soil.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.result.Point;

/**
 * Where one check gives way as kh grows from zero. Each kh is NaN if the check holds up to {@link #HIGHEST}.
 *
 * @param critical the least kh at which the limit state is reached
 * @param atRequired the least kh at which the factor, with any load and resistance factors of its code, is below the required one
 * @param undefined whether the check ends by becoming undefined, and not by its factor falling to 1
 * @param factors the unfactored ratio against kh
 */
record Threshold(Check check, double critical, double atRequired, boolean undefined, List<Point> factors) {
    static final double HIGHEST = 2;
    private static final int STEPS = 200;
    private static final double TOLERANCE = 1e-9;

    static Threshold of(Check check, Variable kh) {
        PointEvaluator evaluator = Program.compile(
                        List.of(
                                check.margin(),
                                check.unfactored().capacity(),
                                check.unfactored().demand(),
                                check.capacity(),
                                check.demand()),
                        List.of(kh))
                .pointEvaluator();
        Map<Double, double[]> seen = new TreeMap<>();
        Function<Double, double[]> at = value -> seen.computeIfAbsent(value, key -> evaluator.evaluate(key));
        double critical = firstFailure(value -> at.apply(value)[0] > 0);
        double atRequired = firstFailure(value -> at.apply(value)[3] > check.required() * at.apply(value)[4]);
        List<Point> factors = seen.entrySet().stream()
                .filter(each -> check.hasFactor() && each.getValue()[2] > 0)
                .map(each -> new Point(each.getKey(), each.getValue()[1] / each.getValue()[2]))
                .toList();
        return new Threshold(
                check, critical, atRequired, critical >= 0 && Double.isNaN(at.apply(critical)[0]), factors);
    }

    /** Steps up before it halves, because a factor may rise first (a leaning wall's eccentricity), jump or be undefined. */
    private static double firstFailure(DoublePredicate holds) {
        for (int i = 0; i <= STEPS; i++) {
            double high = HIGHEST * i / STEPS;
            if (!holds.test(high)) {
                double low = HIGHEST * Math.max(0, i - 1) / STEPS;
                while (high - low > TOLERANCE) {
                    double middle = (low + high) / 2;
                    if (holds.test(middle)) {
                        low = middle;
                    } else {
                        high = middle;
                    }
                }
                return high;
            }
        }
        return Double.NaN;
    }
}
