package org.dodai.bridge.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.bridge.internal.frame.Pushover;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.pier.PierFigures;
import org.dodai.bridge.internal.plot.BridgePlots;
import org.dodai.bridge.internal.plot.HistoryPlots;
import org.dodai.seismic.Accelerogram;

/** The plots of a calibration. */
record Charts(Plan plan, Calibration found) {
    private static final Text TARGET = Text.of("Target", "目標");
    private static final int SMOOTH = 12;

    Plot shear() {
        Pushovers.Shears shears = found.statics().shears();
        return new Plot(
                Text.of("Mean β1 of flexure before shear, against γI", "γI と曲げ破壊が先行する平均信頼性指標 β1"),
                axis("γI"),
                axis("β1"),
                List.of(
                        means(Text.of("Pier", "橋脚"), shears.pier()),
                        means(Text.of("Piles", "杭"), shears.piles()),
                        level(shears.pier().factors(), plan.shear().beta())));
    }

    Plot foundation() {
        Curve curve = found.statics().foundations();
        List<Point> each = IntStream.range(0, curve.failures().size())
                .boxed()
                .flatMap(bridge -> counted(curve.factors(), trial -> curve.of(bridge, trial)).stream())
                .toList();
        return new Plot(
                Text.of("β2 of the pier yielding before the foundation, against γII", "γII と橋脚が基礎より先に降伏する信頼性指標 β2"),
                axis("γII"),
                axis("β2"),
                List.of(
                        means(Text.of("Mean", "平均"), curve),
                        new Plot.Series(Text.of("Each bridge", "各橋梁"), Plot.Style.POINTS, each),
                        level(curve.factors(), plan.foundation().beta())));
    }

    Plot objective() {
        Objective objective = found.objective();
        List<Double> factors = objective.factors();
        List<Point> line = new ArrayList<>();
        for (int span = 0; span < factors.size() - 1; span++) {
            Bounds ends = new Bounds(factors.get(span), factors.get(span + 1));
            for (int step = 0; step <= SMOOTH; step++) {
                double share = step / (double) SMOOTH;
                line.add(new Point(ends.at(share), objective.between(span, span + 1, share)));
            }
        }
        return new Plot(
                Text.of("The objective against γIII", "γIII と目的関数"),
                axis("γIII"),
                axis("w = Σ(β − βT)²"),
                List.of(
                        new Plot.Series(Text.of("Interpolated", "補間"), Plot.Style.LINE, line),
                        new Plot.Series(Text.of("Trials", "試行値"), Plot.Style.POINTS, points(factors, objective::at))));
    }

    Plot pierBetas() {
        Objective objective = found.objective();
        List<Double> factors = objective.factors();
        List<Point> each = IntStream.range(0, plan.projects().size())
                .boxed()
                .flatMap(bridge -> points(
                        factors,
                        trial -> objective.betas().get(trial).get(bridge).value())
                        .stream())
                .toList();
        return new Plot(
                Text.of("β of the pier over the service life, against γIII", "γIII と供用期間における橋脚の信頼性指標"),
                axis("γIII"),
                axis("β"),
                List.of(
                        new Plot.Series(
                                Text.of("Mean", "平均"),
                                Plot.Style.LINE,
                                points(
                                        factors,
                                        trial -> Beta.mean(objective.betas().get(trial))
                                                .value())),
                        new Plot.Series(Text.of("Each bridge", "各橋梁"), Plot.Style.POINTS, each),
                        level(factors, objective.target())));
    }

    Plot members() {
        List<Double> numbers = IntStream.rangeClosed(1, found.bridges().size())
                .mapToObj(number -> (double) number)
                .toList();
        Stream<Plot.Series> members = Stream.of(Failure.values())
                .map(failure -> new Plot.Series(
                        failure.label(),
                        Plot.Style.POINTS,
                        points(
                                numbers,
                                bridge -> found.bridges()
                                        .get(bridge)
                                        .beta(failure)
                                        .value())));
        return new Plot(
                Text.of("β by member and bridge", "各橋梁の部材とシステムの信頼性指標"),
                Plot.Axis.linear(Text.of("Bridge, in the order of the table", "橋梁（表の順）")),
                axis("β"),
                Stream.concat(
                                members,
                                Stream.of(level(
                                        List.of(0.5, numbers.size() + 0.5),
                                        plan.displacement().beta())))
                        .toList());
    }

    Plot fragility() {
        Calibration.Verified bridge = found.bridges().get(0);
        List<Double> levels = plan.shocks().levels();
        List<Double> smooth = new Bounds(levels.get(0) / 2, levels.get(levels.size() - 1)).spread(5 * SMOOTH);
        List<Plot.Series> series = new ArrayList<>();
        for (Failure failure : List.of(Failure.PIER, Failure.FOUNDATION)) {
            Fragility fragility = bridge.fragility(failure);
            fragility
                    .risk()
                    .ifPresent(risk -> series.add(new Plot.Series(
                            failure.label(),
                            Plot.Style.LINE,
                            smooth.stream()
                                    .map(level -> new Point(
                                            100 * level,
                                            Beta.NORMAL.cumulativeProbability(
                                                    Math.log(level / risk.median()) / risk.dispersion())))
                                    .toList())));
            series.add(new Plot.Series(
                    Text.of("{0}, counted", "{0}（発生率）", failure.label()),
                    Plot.Style.POINTS,
                    fragility.stripes().stream()
                            .map(stripe ->
                                    new Point(100 * stripe.acceleration(), stripe.failures() / (double) stripe.runs()))
                            .toList()));
        }
        series.add(new Plot.Series(
                Failure.SHEAR.label(),
                Plot.Style.POINTS,
                IntStream.range(0, levels.size())
                        .mapToObj(i -> new Point(
                                100 * levels.get(i),
                                bridge.shear().probabilities().get(i)))
                        .toList()));
        return new Plot(
                Text.of(
                        "Fragility of the bridge {0}",
                        "橋梁 {0} のフラジリティ曲線", bridge.project().name()),
                axis("PGA (gal)"),
                Plot.Axis.linear(Text.of("Probability of failure", "破壊確率")),
                series);
    }

    /** Shows the first bridge under a pushover and under the first design motion. */
    List<Block> behaviour() {
        Project project = found.bridges().get(0).project();
        Bridge bridge = project.bridge(found.bridges().get(0).design().sizes());
        BridgeModel model = BridgeModel.of(bridge);
        Pushover pushover = model.pushover();
        Shocks shocks = plan.shocks();
        Accelerogram motion = shocks.motions().get(0);
        HistoryPlots history = new HistoryPlots(
                model, shocks.field(project, project.site(), motion, shocks.designLevel()), shocks.dynamics());
        return List.of(
                PierFigures.momentCurvature(
                        bridge.pier(), bridge.motion(), model.pier().skeleton()),
                BridgePlots.pushover(model, pushover),
                BridgePlots.pileMoments(model, pushover),
                new Block.Paragraph(Text.of(
                        "Under the design motion ({0}):",
                        "設計地震動（{0}）に対する応答:", motion.source().name())),
                history.hysteresis(),
                history.pileMoments());
    }

    private static Plot.Axis axis(String symbol) {
        return Plot.Axis.linear(Text.plain(symbol));
    }

    private static Plot.Series means(Text label, Curve curve) {
        return new Plot.Series(label, Plot.Style.LINE, counted(curve.factors(), curve::mean));
    }

    /** A mere bound would flatten the curve, so it is left out. */
    private static List<Point> counted(List<Double> factors, IntFunction<Beta> beta) {
        return points(
                factors,
                trial -> beta.apply(trial).isBound()
                        ? Double.NaN
                        : beta.apply(trial).value());
    }

    private static Plot.Series level(List<Double> along, double beta) {
        return new Plot.Series(
                TARGET,
                Plot.Style.GUIDE,
                List.of(new Point(along.get(0), beta), new Point(along.get(along.size() - 1), beta)));
    }

    private static List<Point> points(List<Double> x, IntToDoubleFunction y) {
        return IntStream.range(0, x.size())
                .mapToObj(i -> new Point(x.get(i), y.applyAsDouble(i)))
                .toList();
    }
}
