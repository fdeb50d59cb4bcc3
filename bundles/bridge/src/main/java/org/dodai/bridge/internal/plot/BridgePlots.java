package org.dodai.bridge.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.bridge.internal.frame.PileForces;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.section.KeyPoint;
import org.dodai.bridge.internal.section.Trilinear;

/** The plots of a pushover, and of the forces in the piles. */
public final class BridgePlots {
    static final Plot.Axis LEVEL = Plot.Axis.linear(Text.of("Level from the pile heads (m)", "杭頭からの高さ (m)"));

    private static final Plot.Axis MOMENT =
            Plot.Axis.linear(Text.of("Moment in one pile (kN·m)", "杭 1 本の曲げモーメント (kN·m)"));

    private BridgePlots() {}

    /** Plots the seismic coefficient against what the foundation alone moves the superstructure by. */
    public static Plot pushover(BridgeModel model, Pushover pushover) {
        double height =
                model.bridge().footing().thickness() + model.bridge().pier().height();
        List<Point> curve = pushover.curve().stream()
                .map(step -> new Point(step.sway() + height * step.rotation(), step.coefficient()))
                .toList();
        List<Point> last = curve.stream().skip(Math.max(0, curve.size() - 1)).toList();
        double reach = last.isEmpty() ? 0 : last.get(0).x();
        return new Plot(
                Text.of(
                        "Pushover of the foundation: {0}",
                        "基礎のプッシュオーバー解析: {0}", pushover.cause().label()),
                Plot.Axis.linear(Text.of(
                        "Displacement of the superstructure from the foundation's movement (m)",
                        "基礎の変形による上部構造位置の変位 (m)")),
                Plot.Axis.linear(Text.of("Seismic coefficient", "水平震度")),
                List.of(
                        new Plot.Series(Text.of("Foundation", "基礎"), Plot.Style.LINE, curve),
                        new Plot.Series(Text.of("Foundation yields", "基礎の降伏"), Plot.Style.POINTS, last),
                        new Plot.Series(
                                Text.of("Pier yields", "橋脚の降伏"),
                                Plot.Style.GUIDE,
                                List.of(
                                        new Point(0, model.pierCoefficient()),
                                        new Point(reach, model.pierCoefficient())))));
    }

    public static Plot pileMoments(BridgeModel model, Pushover pushover) {
        return moments(Text.of("Pile moments when the foundation yields", "基礎降伏時の杭の曲げモーメント"), model, pushover.rows());
    }

    public static Plot pileMoments(BridgeModel model, Response response) {
        return moments(Text.of("Peak pile moments", "杭の最大曲げモーメント"), model, response.rows());
    }

    /** Plots the trilinear curves of a pile under its dead load, and under none. */
    public static Plot pileBending(BridgeModel model) {
        return new Plot(
                Text.of("Moment and curvature of a pile", "杭の曲げモーメント－曲率関係"),
                Plot.Axis.linear(Text.of("Curvature (1/m)", "曲率 (1/m)")),
                MOMENT,
                DoubleStream.of(model.deadLoadShare(), 0)
                        .mapToObj(force -> new Plot.Series(
                                Text.plain("N = " + Numbers.fixed(force, 0) + " kN"),
                                Plot.Style.LINE,
                                corners(model.pileBending(force))))
                        .toList());
    }

    private static List<Point> corners(Trilinear curve) {
        return Stream.of(new KeyPoint(0, 0), curve.cracking(), curve.yield(), curve.ultimate())
                .map(point -> new Point(point.curvature(), point.moment()))
                .toList();
    }

    /** Rows that bend alike share a line. */
    private static Plot moments(Text caption, BridgeModel model, List<PileForces> rows) {
        double length = model.bridge().piles().length();
        Map<List<Double>, List<Integer>> alike = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            alike.computeIfAbsent(rows.get(row).moments(), key -> new ArrayList<>())
                    .add(row + 1);
        }
        List<Plot.Series> series = new ArrayList<>();
        alike.forEach((moments, numbers) -> series.add(new Plot.Series(
                Text.of("Row {0}", "第 {0} 列", Text.list(numbers)),
                Plot.Style.LINE,
                IntStream.range(0, moments.size())
                        .mapToObj(node -> new Point(moments.get(node), -length * node / (moments.size() - 1)))
                        .toList())));
        rows.stream()
                .map(forces -> {
                    double largest = forces.largestMoment();
                    return (forces.moments().contains(largest) ? 1 : -1)
                            * forces.row().bending().yieldForce();
                })
                .distinct()
                .forEach(moment -> series.add(new Plot.Series(
                        Text.of("Yield, {0} kN·m", "降伏 {0} kN·m", Numbers.fixed(Math.abs(moment), 0)),
                        Plot.Style.GUIDE,
                        List.of(new Point(moment, 0), new Point(moment, -length)))));
        return new Plot(caption, MOMENT, LEVEL, series);
    }
}
