package org.dodai.reliability.internal.method;

import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.probability.Estimate;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.reliability.internal.search.Found;
import org.dodai.reliability.internal.search.Plane;
import org.dodai.reliability.internal.search.Search;
import org.dodai.reliability.internal.system.FirstOrder;
import org.osgi.service.component.annotations.Component;

/** {@code method: form}. */
@Component(service = ReliabilityMethod.class)
public final class FormMethod extends DesignPointMethod {
    static final String ID = "form";

    /** Other design points are news once they add this much to the probability. */
    private static final double NOTABLE = 1.1;

    public FormMethod() {
        super(
                ID,
                Text.of("First-order reliability method", "一次信頼性解析法（FORM）"),
                Text.of(
                        "β is the distance to the nearest point of the failure surface in standard normal space (Hasofer and Lind)."
                                + " It is exact only for a plane, and has no error estimate; confirm by sampling before relying on it.",
                        "標準正規空間で限界状態面に最も近い点までの距離を β とします（Hasofer・Lind）。厳密なのは平面の場合だけで誤差の評価もないため、"
                                + "採用する前にサンプリングで確認してください。"));
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(STARTS);
    }

    @Override
    List<Plane> approximate(Search search, Values options, Estimate.Builder estimate) {
        List<Found> points = search.distinctPoints();
        List<Plane> modes = points.stream().map(Found::plane).toList();
        setIndex(estimate, search, modes.get(0).beta());
        double together = FirstOrder.union(modes).pf();
        if (together > NOTABLE * modes.get(0).probability()) {
            estimate.status(Estimate.Status.ROUGH)
                    .warn(Text.of(
                                    "there are {0} design points, and β is for the nearest alone; together they give pf = {1} to first order.",
                                    "設計点が {0} 個あり、β は最も近い点だけの値です。すべてを合わせると一次近似で pf = {1} になります。",
                                    points.size(),
                                    Numbers.brief(search.region().isSafeSide() ? 1 - together : together, 3))
                            .then(FirstOrderResult.USE_AUTO));
        }
        if (points.get(0).isCorner()) {
            estimate.status(Estimate.Status.ROUGH)
                    .warn(Text.of(
                                    "the design point is a corner or a jump of the margin. β is the distance to it, and says little of pf.",
                                    "設計点が限界状態関数の角または不連続点にあります。β はそこまでの距離で、pf の近似としては不正確です。")
                            .then(FirstOrderResult.USE_AUTO));
        }
        return modes;
    }
}
