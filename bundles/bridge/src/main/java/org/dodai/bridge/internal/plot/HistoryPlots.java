package org.dodai.bridge.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.bridge.internal.frame.Dynamics;
import org.dodai.bridge.internal.frame.Frame;
import org.dodai.bridge.internal.frame.FreeField;
import org.dodai.bridge.internal.frame.Response;
import org.dodai.bridge.internal.model.BridgeModel;

/** One time history, run again so as to be plotted. */
public final class HistoryPlots {
    private static final int MOST_POINTS = 1500;
    private static final Plot.Axis TIME = Plot.Axis.linear(Text.of("Time (s)", "時間 (s)"));

    private final BridgeModel model;
    private final FreeField ground;
    private final List<Frame.Instant> instants = new ArrayList<>();
    private final Response response;

    public HistoryPlots(BridgeModel model, FreeField ground, Dynamics dynamics) {
        this.model = model;
        this.ground = ground;
        response = model.frame()
                .map(frame -> frame.shake(ground, dynamics, instants::add))
                .orElse(Response.UNDEFINED);
    }

    public List<Plot> all() {
        return List.of(displacements(), hysteresis(), pileMoments(), freeField());
    }

    public Plot displacements() {
        List<Frame.Instant> shown = thinned();
        return new Plot(
                Text.of("Displacements", "変位の時刻歴"),
                TIME,
                Plot.Axis.linear(Text.of("Displacement (m)", "変位 (m)")),
                List.of(
                        line(
                                Text.of("Deformation of the pier", "橋脚の変形"),
                                shown,
                                Frame.Instant::time,
                                Frame.Instant::deformation),
                        line(
                                Text.of("Sway of the footing, from the pile tips", "杭先端に対するフーチングの変位"),
                                shown,
                                Frame.Instant::time,
                                Frame.Instant::sway)));
    }

    public Plot hysteresis() {
        double ultimate = model.pier().ultimateDisplacement();
        double strength = model.pier().strength();
        return new Plot(
                Text.of("Hysteresis of the pier", "橋脚の履歴曲線"),
                Plot.Axis.linear(Text.of("Deformation (m)", "変形 (m)")),
                Plot.Axis.linear(Text.of("Shear (kN)", "水平力 (kN)")),
                List.of(
                        line(Text.of("Response", "応答"), thinned(), Frame.Instant::deformation, Frame.Instant::shear),
                        new Plot.Series(
                                Text.of("Ultimate displacement", "終局変位"),
                                Plot.Style.POINTS,
                                List.of(new Point(-ultimate, -strength), new Point(ultimate, strength)))));
    }

    public Plot pileMoments() {
        return BridgePlots.pileMoments(model, response);
    }

    public Plot freeField() {
        double cell = model.bridge().piles().length() / (ground.nodes() - 1);
        return new Plot(
                Text.of("Peak displacement of the free field", "自由地盤の最大変位"),
                Plot.Axis.linear(Text.of("Displacement from the pile tips (m)", "杭先端に対する変位 (m)")),
                BridgePlots.LEVEL,
                List.of(new Plot.Series(
                        Text.EMPTY,
                        Plot.Style.LINE,
                        IntStream.range(0, ground.nodes())
                                .mapToObj(node -> new Point(ground.peakDisplacement(node), -cell * node))
                                .toList())));
    }

    /** Keeps every few steps, and each one at which the pier turns back, so that no peak is cut off. */
    private List<Frame.Instant> thinned() {
        int stride = 1 + instants.size() / MOST_POINTS;
        return IntStream.range(0, instants.size())
                .filter(i -> i % stride == 0 || i == instants.size() - 1 || change(i) * change(i + 1) < 0)
                .mapToObj(instants::get)
                .toList();
    }

    private double change(int step) {
        return instants.get(step).deformation() - instants.get(step - 1).deformation();
    }

    private static Plot.Series line(
            Text label,
            List<Frame.Instant> shown,
            ToDoubleFunction<Frame.Instant> x,
            ToDoubleFunction<Frame.Instant> y) {
        return new Plot.Series(
                label,
                Plot.Style.LINE,
                shown.stream()
                        .map(instant -> new Point(x.applyAsDouble(instant), y.applyAsDouble(instant)))
                        .toList());
    }
}
