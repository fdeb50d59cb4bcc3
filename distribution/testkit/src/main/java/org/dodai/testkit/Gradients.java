package org.dodai.testkit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Variable;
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
    private final double[] here;
    private final double[][] gradients;
    private final double[] noise;

    private Gradients(Specimen specimen) {
        this.specimen = specimen;
        PointEvaluator evaluator = specimen.program().pointEvaluator();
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

    /** Names at most one check for each input and kind of fault, since the rest mostly follow from the same cause. */
    static List<String> of(Specimen specimen) {
        Gradients gradients = new Gradients(specimen);
        List<String> faults = new ArrayList<>();
        for (int index = 0; index < specimen.variables().size(); index++) {
            Variable input = specimen.variables().get(index);
            double step = specimen.step(input);
            double[] ahead = specimen.margins(input.name(), step);
            double[] behind = specimen.margins(input.name(), -step);
            Optional<Specimen> raised = specimen.rebuilt(input, step);
            double shift = raised.isPresent() ? step : -step;
            raised.or(() -> specimen.rebuilt(input, -step))
                    .flatMap(anew -> gradients.frozen(input, shift, shift > 0 ? ahead : behind, anew.margins()))
                    .ifPresent(faults::add);
            gradients.wrongSlope(index, ahead, behind).ifPresent(faults::add);
        }
        return faults;
    }

    /**
     * A model may rightly change its form with an input, as a wall gains a layer or a situation turns seismic. That makes a
     * jump, which does not grow with the step, whereas the error of a frozen input doubles with it.
     */
    private Optional<String> frozen(Variable input, double step, double[] graph, double[] anew) {
        if (differing(graph, anew).isEmpty()) {
            return Optional.empty();
        }
        // A model may leave out an input that the case leaves out, which then has no distribution either.
        Specimen stated = specimen.rebuilt(input, 0).orElse(specimen);
        double[] near = stated.margins(input.name(), step);
        double[] far = stated.margins(input.name(), 2 * step);
        List<Integer> checks = differing(near, anew);
        boolean jumps = specimen.rebuilt(input, 2 * step)
                .map(Specimen::margins)
                .filter(further -> checks.stream()
                        .anyMatch(i -> Math.abs(far[i] - further[i]) < 1.5 * Math.abs(near[i] - anew[i])))
                .isPresent();
        return checks.stream()
                .filter(check -> !jumps)
                .findFirst()
                .map(check ->
                        "a step in %s changes the margin of %s by %s, but its formula by %s. Does the formula use nominal()?"
                                .formatted(
                                        input,
                                        specimen.checks().get(check),
                                        Numbers.brief(anew[check] - here[check], 4),
                                        Numbers.brief(near[check] - here[check], 4)));
    }

    private List<Integer> differing(double[] graph, double[] anew) {
        return IntStream.range(0, here.length)
                .filter(i -> Double.isFinite(here[i]) && Double.compare(graph[i], anew[i]) != 0)
                .filter(i -> !(Math.abs(graph[i] - anew[i]) <= TOLERANCE * Math.abs(anew[i] - here[i]) + noise[i]))
                .boxed()
                .toList();
    }

    /** At a corner, such as that of a maximum, any slope between those of the two sides will do. */
    private Optional<String> wrongSlope(int index, double[] ahead, double[] behind) {
        Variable input = specimen.variables().get(index);
        double step = specimen.step(input);
        for (int check = 0; check < here.length; check++) {
            double forward = (ahead[check] - here[check]) / step;
            double backward = (here[check] - behind[check]) / step;
            DoubleSummaryStatistics sides =
                    DoubleStream.of(forward, backward).filter(Double::isFinite).summaryStatistics();
            double slack =
                    TOLERANCE * Math.max(Math.abs(sides.getMin()), Math.abs(sides.getMax())) + noise[check] / step;
            double slope = gradients[check][index];
            if (sides.getCount() > 0 && !(slope >= sides.getMin() - slack && slope <= sides.getMax() + slack)) {
                return Optional.of("the slope of %s in %s is %s, but differences give %s and %s.%s"
                        .formatted(
                                specimen.checks().get(check),
                                input,
                                Double.isNaN(slope) ? "undefined" : Numbers.brief(slope, 4),
                                Numbers.brief(backward, 4),
                                Numbers.brief(forward, 4),
                                specimen.program().hasKernel()
                                        ? " Is a kernel's step() too small for its noise?"
                                        : ""));
            }
        }
        return Optional.empty();
    }
}
