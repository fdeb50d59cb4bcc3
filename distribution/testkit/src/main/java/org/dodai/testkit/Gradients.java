package org.dodai.testkit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.model.Check;

/**
 * Moves each input a little either way. The graph must then give what a model built anew gives, or a distribution on that
 * input would be ignored; and its gradient must agree with the differences, or FORM would go astray.
 */
final class Gradients {
    /** The share by which two slopes may differ. It leaves room for a kernel that searches. */
    private static final double TOLERANCE = 0.02;

    /** A change of a margin below this share of the check's size is rounding, or a solver's tolerance. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Specimen specimen;
    private final PointEvaluator evaluator;
    private final double[] here;
    private final double[][] gradients;
    private final double[] noise;
    private final List<String> faults = new ArrayList<>();

    private Gradients(Specimen specimen) {
        this.specimen = specimen;
        evaluator = specimen.program().pointEvaluator();
        here = evaluator.evaluate(specimen.nominal());
        gradients =
                IntStream.range(0, here.length).mapToObj(evaluator::gradient).toArray(double[][]::new);
        noise = specimen.study().model().checks().values().stream()
                .map(Check::unfactored)
                .mapToDouble(check -> NEGLIGIBLE
                        * (Math.abs(check.capacity().nominal())
                                + Math.abs(check.demand().nominal())))
                .toArray();
    }

    static List<String> of(Specimen specimen) {
        Gradients gradients = new Gradients(specimen);
        IntStream.range(0, specimen.variables().size()).forEach(gradients::move);
        return gradients.faults;
    }

    private void move(int variable) {
        double step = specimen.step(variable);
        double[] ahead = evaluator.evaluate(specimen.moved(variable, step));
        double[] behind = evaluator.evaluate(specimen.moved(variable, -step));
        specimen.rebuilt(variable, step)
                .ifPresentOrElse(
                        anew -> compareModels(variable, ahead, anew),
                        () -> specimen.rebuilt(variable, -step)
                                .ifPresent(anew -> compareModels(variable, behind, anew)));
        for (int check = 0; check < here.length; check++) {
            compareSlopes(variable, check, (ahead[check] - here[check]) / step, (here[check] - behind[check]) / step);
        }
    }

    private void compareModels(int variable, double[] graph, double[] anew) {
        for (int check = 0; check < here.length; check++) {
            double change = anew[check] - here[check];
            boolean agree = Double.compare(graph[check], anew[check]) == 0
                    || Math.abs(graph[check] - anew[check]) <= TOLERANCE * Math.abs(change) + noise[check];
            if (Double.isFinite(here[check]) && !agree) {
                faults.add(
                        "a step in %s changes the margin of %s by %s, but its formula by %s. Does the formula use nominal()?"
                                .formatted(
                                        specimen.variables().get(variable),
                                        specimen.checks().get(check),
                                        Numbers.brief(change, 4),
                                        Numbers.brief(graph[check] - here[check], 4)));
            }
        }
    }

    /** At a corner, such as that of a maximum, any slope between those of the two sides will do. */
    private void compareSlopes(int variable, int check, double forward, double backward) {
        DoubleSummaryStatistics sides =
                DoubleStream.of(forward, backward).filter(Double::isFinite).summaryStatistics();
        if (sides.getCount() == 0) {
            return;
        }
        double slack = TOLERANCE * Math.max(Math.abs(sides.getMin()), Math.abs(sides.getMax()))
                + noise[check] / specimen.step(variable);
        double slope = gradients[check][variable];
        if (!(slope >= sides.getMin() - slack && slope <= sides.getMax() + slack)) {
            faults.add("the slope of %s in %s is %s, but differences give %s and %s.%s"
                    .formatted(
                            specimen.checks().get(check),
                            specimen.variables().get(variable),
                            Double.isNaN(slope) ? "undefined" : Numbers.brief(slope, 4),
                            Numbers.brief(backward, 4),
                            Numbers.brief(forward, 4),
                            specimen.program().hasKernel() ? " Is a kernel's step() too small for its noise?" : ""));
        }
    }
}
