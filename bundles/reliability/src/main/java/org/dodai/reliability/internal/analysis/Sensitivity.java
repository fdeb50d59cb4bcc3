package org.dodai.reliability.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.PointEvaluator;
import org.dodai.api.graph.Program;
import org.dodai.api.graph.Variable;
import org.dodai.api.probability.Correlation;
import org.dodai.api.probability.DesignPoint;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.reliability.internal.joint.Nataf;
import org.dodai.reliability.internal.math.Vectors;

/** What drives one limit state, read at its nearest design point. The derivatives are those of FORM's β. */
final class Sensitivity {
    /** A random variable at the design point. A derivative that does not exist is NaN. */
    record OfVariable(Variable variable, double value, double alpha, double importance, double byMean, double bySd) {}

    record OfInput(Variable variable, double slope) {}

    record OfCorrelation(Correlation correlation, double slope) {}

    private static final double STEP = 1e-5;

    /** Each derivative factors the correlation matrix again, which past this many pairs takes too long. */
    private static final int MOST_CORRELATIONS = 200;

    final List<OfVariable> variables = new ArrayList<>();
    final List<OfInput> inputs = new ArrayList<>();
    final List<OfCorrelation> correlations = new ArrayList<>();

    private final Nataf joint;
    private final double[] alpha;
    private final double[] x;

    Sensitivity(Uncertainty uncertainty, Expr margin, DesignPoint point) {
        joint = uncertainty.joint();
        alpha = Vectors.of(point.alpha());
        x = joint.toPhysical(point.u());
        Nataf all = uncertainty.all();
        double[] allX = all.toPhysical(uncertainty.extended(point.u()));
        double[] allAlpha = uncertainty.extended(alpha);
        double[] importance = all.importance(allAlpha);
        boolean affordable = joint.correlations().size() <= MOST_CORRELATIONS;
        for (int i = 0; i < allX.length; i++) {
            double unused = affordable ? 0 : Double.NaN;
            boolean derive = affordable && i < x.length;
            variables.add(new OfVariable(
                    all.variables().get(i).variable(),
                    allX[i],
                    allAlpha[i],
                    importance[i],
                    derive ? byMoment(i, 1, 0) : unused,
                    derive ? byMoment(i, 0, 1) : unused));
        }
        for (int k = 0; affordable && k < joint.correlations().size(); k++) {
            int index = k;
            Correlation pair = joint.correlations().get(k);
            correlations.add(new OfCorrelation(
                    pair, slope(change -> joint.withPearson(index, pair.pearson() + change), STEP)));
        }
        byInputs(margin, point.u());
    }

    /** Returns the variables by falling importance, without those that have none to speak of. */
    List<OfVariable> ranked(double leastShare) {
        return variables.stream()
                .filter(each -> each.importance() * each.importance() >= leastShare)
                .sorted(Comparator.comparingDouble(each -> -Math.abs(each.importance())))
                .toList();
    }

    Fields data() {
        Fields.Builder byInput = Fields.builder();
        inputs.forEach(input -> byInput.put(input.variable().name(), input.slope()));
        List<OfCorrelation> known = correlations.stream()
                .filter(each -> Double.isFinite(each.slope()))
                .toList();
        return Fields.builder()
                .put("design_point", column(OfVariable::value))
                .put("alpha", column(OfVariable::alpha))
                .put("importance", column(OfVariable::importance))
                .put("dbeta_dmean", column(OfVariable::byMean))
                .put("dbeta_dsd", column(OfVariable::bySd))
                .put("dbeta_dinput", byInput.build())
                .put(
                        "dbeta_drho",
                        Value.list(
                                known,
                                each -> new Value.Items(List.of(
                                        Value.of(each.correlation().first().name()),
                                        Value.of(each.correlation().second().name()),
                                        new Value.Real(each.slope())))))
                .build();
    }

    private Fields column(ToDoubleFunction<OfVariable> figure) {
        Fields.Builder column = Fields.builder();
        variables.stream()
                .filter(each -> Double.isFinite(figure.applyAsDouble(each)))
                .forEach(each -> column.put(each.variable().name(), figure.applyAsDouble(each)));
        return column.build();
    }

    private double byMoment(int variable, double ofMean, double ofSd) {
        RandomVariable random = joint.variables().get(variable);
        return slope(
                change -> joint.with(variable, random.moved(ofMean * change, ofSd * change)),
                STEP * random.distribution().sd());
    }

    /** The design point stays where it is physically, and moves in standard space: dβ = α · du. */
    private double slope(DoubleFunction<Nataf> changed, double step) {
        try {
            double[] move = Vectors.plus(
                    changed.apply(step).toStandard(x), -1, changed.apply(-step).toStandard(x));
            return Vectors.dot(alpha, move) / (2 * step);
        } catch (InputException atTheEdgeOfWhatIsAllowed) {
            return Double.NaN;
        }
    }

    /** dβ/dt = (∂g/∂t) / |∇G|, which holds only where the margin passes smoothly through zero. */
    private void byInputs(Expr margin, double[] u) {
        List<Variable> arguments = new ArrayList<>(
                joint.variables().stream().map(RandomVariable::variable).toList());
        List<Variable> fixed = new ArrayList<>(Graph.nodes(List.of(margin), Variable.class));
        fixed.removeAll(new HashSet<>(arguments));
        if (fixed.isEmpty()) {
            return;
        }
        arguments.addAll(fixed);
        PointEvaluator evaluator = Program.compile(List.of(margin), arguments).pointEvaluator();
        double value = evaluator
                .evaluate(DoubleStream.concat(Arrays.stream(x), fixed.stream().mapToDouble(Expr::nominal))
                        .toArray())[0];
        double[] gradient = evaluator.gradient(0);
        double[] standard = joint.toStandardGradient(u, Arrays.copyOf(gradient, x.length));
        double steepness = Vectors.norm(standard);
        if (-Vectors.dot(standard, alpha) > 0.995 * steepness && Math.abs(value) < 0.05 * steepness) {
            IntStream.range(0, fixed.size())
                    .mapToObj(k -> new OfInput(fixed.get(k), gradient[x.length + k] / steepness))
                    .filter(input -> Double.isFinite(input.slope()))
                    .forEach(inputs::add);
        }
    }
}
