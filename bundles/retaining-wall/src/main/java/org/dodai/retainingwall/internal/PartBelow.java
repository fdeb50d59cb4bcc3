package org.dodai.retainingwall.internal;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Kernel;

/**
 * The signed area and the centroid of what a polygon has below a level. The arguments are the level, then x and y of each
 * corner. It integrates over y along the edges, so the level cut adds nothing and need not be traced.
 */
final class PartBelow implements Kernel {
    private static final double NO_AREA = 1e-12;

    @Override
    public Text name() {
        return Text.of("part below", "水位以下の部分");
    }

    @Override
    public List<Unit> outputs() {
        return List.of(Unit.M2, Unit.M, Unit.M);
    }

    @Override
    public void evaluate(double[] arguments, double[] outputs) {
        double level = arguments[0];
        double area = 0;
        double momentX = 0;
        double momentY = 0;
        for (int i = 1; i < arguments.length; i += 2) {
            int next = i + 2 < arguments.length ? i + 2 : 1;
            double y1 = Math.min(level, arguments[i + 1]);
            double y2 = Math.min(level, arguments[next + 1]);
            if (y1 != y2) {
                double batter = (arguments[next] - arguments[i]) / (arguments[next + 1] - arguments[i + 1]);
                double x1 = arguments[i] + batter * (y1 - arguments[i + 1]);
                double x2 = arguments[i] + batter * (y2 - arguments[i + 1]);
                area += (y2 - y1) * (x1 + x2) / 2;
                momentX += (y2 - y1) * (x1 * x1 + x1 * x2 + x2 * x2) / 6;
                momentY += (y2 - y1) * (y1 * (2 * x1 + x2) + y2 * (x1 + 2 * x2)) / 6;
            }
        }
        boolean empty = Math.abs(area) < NO_AREA;
        outputs[0] = empty ? 0 : area;
        outputs[1] = empty ? 0 : momentX / area;
        outputs[2] = empty ? 0 : momentY / area;
    }
}
