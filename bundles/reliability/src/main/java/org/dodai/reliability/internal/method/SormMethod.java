package org.dodai.reliability.internal.method;

import java.util.Arrays;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.reliability.internal.math.Phi;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.simulation.Importance;
import org.dodai.reliability.internal.system.FirstOrder;
import org.osgi.service.component.annotations.Component;

/** {@code method: sorm}. */
@Component(service = ReliabilityMethod.class)
public final class SormMethod extends DesignPointMethod {
    private static final Input<SecondOrder> FORMULA = Input.choice("formula", SecondOrder.class)
            .label("Formula for pf", "破壊確率の近似式")
            .byDefault("tvedt");

    /** The formulas divide by the root of 1 + βκ, and are unreliable as it nears zero. */
    private static final double NEARLY_SINGULAR = 0.2;

    public SormMethod() {
        super(
                "sorm",
                Text.of("Second-order reliability method", "二次信頼性解析法（SORM）"),
                Text.of(
                        "Corrects FORM for the curvature at each design point, and joins the points to first order. It has no error estimate.",
                        "各設計点の曲率で FORM を補正し、複数の設計点は一次近似で合成します。誤差の評価はありません。"));
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(FORMULA, STARTS);
    }

    @Override
    List<Plane> approximate(Search search, Values options, Estimate.Builder estimate) {
        List<Found> points = search.distinctPoints();
        Found nearest = points.get(0);
        SecondOrder formula = options.get(FORMULA);
        if (nearest.isCorner()) {
            estimate.warn(Text.of(
                            "the design point is a corner or a jump of the margin, which has no curvature.",
                            "設計点が限界状態関数の角または不連続点にあり、曲率を定義できません。")
                    .then(FirstOrderResult.USE_AUTO));
            return List.of();
        }
        double[] curvatures = nearest.curvature().values();
        describe(search, nearest, estimate.details());
        if (nearest.distance() > Importance.FURTHEST) {
            setIndex(estimate, search, nearest.distance());
            return List.of(nearest.plane());
        }
        if (Double.isNaN(formula.probability(nearest.distance(), curvatures))) {
            estimate.warn(Text.of(
                            "the formula of {0} gives no probability at β = {1} with curvatures from {2} to {3}.",
                            "β = {1}、曲率 {2}～{3} では {0} の式から確率を求められません。",
                            formula.label(),
                            Numbers.fixed(nearest.distance(), 3),
                            Numbers.brief(curvatures[0], 3),
                            Numbers.brief(curvatures[curvatures.length - 1], 3))
                    .then(FirstOrderResult.USE_AUTO));
            return List.of();
        }
        List<Plane> modes =
                points.stream().map(point -> equivalent(point, formula)).toList();
        setIndex(
                estimate,
                search,
                modes.size() == 1
                        ? modes.get(0).beta()
                        : Phi.beta(FirstOrder.union(modes).pf()));
        if (curvatures.length > 0 && 1 + nearest.distance() * curvatures[0] < NEARLY_SINGULAR) {
            estimate.status(Estimate.Status.ROUGH)
                    .warn(Text.of(
                                    "the surface bends around the origin (curvature {0}), where the second-order formulas are unreliable.",
                                    "限界状態面が原点を囲むように曲がっており（曲率 {0}）、二次近似式は信頼できません。", Numbers.brief(curvatures[0], 3))
                            .then(FirstOrderResult.USE_AUTO));
        }
        return modes;
    }

    /** Breitung's factor along the edge in which the surfaces meet. */
    @Override
    double correction(Found point) {
        double factor =
                SecondOrder.correction(point.distance(), point.curvature().values());
        return Double.isFinite(factor) ? factor : 1;
    }

    /** The half-space with the point's second-order probability, or its first-order one where there is none. */
    private static Plane equivalent(Found point, SecondOrder formula) {
        double p = point.isCorner()
                ? Double.NaN
                : formula.probability(point.distance(), point.curvature().values());
        return Double.isNaN(p)
                ? point.plane()
                : new Plane(Phi.beta(p), point.plane().alpha());
    }

    /** A formula that does not apply at the nearest point is left out. */
    private static void describe(Search search, Found nearest, Fields.Builder details) {
        boolean safe = search.region().isSafeSide();
        double[] curvatures = nearest.curvature().values();
        details.put("beta_form", safe ? -nearest.distance() : nearest.distance())
                .put(
                        "curvatures",
                        Value.numbers(Arrays.stream(curvatures)
                                .map(each -> safe ? -each : each)
                                .sorted()
                                .toArray()));
        for (SecondOrder formula : SecondOrder.values()) {
            double p = formula.probability(nearest.distance(), curvatures);
            if (!Double.isNaN(p)) {
                details.put("pf_" + formula.word(), safe ? 1 - p : p);
            }
        }
    }
}
