package org.dodai.pile.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** The resistance of the same pile with its tip at every depth. */
final class DepthCurve {
    static final Plot.Axis FORCE = Plot.Axis.linear(Text.of("Force (kN)", "支持力（kN）"));
    static final Plot.Axis LEVEL = Plot.Axis.linear(Text.of("Level of the tip (m)", "先端の高さ（GL、m）"));

    private static final int STEPS = 120;
    private static final double JUST_ABOVE = 0.001;

    private DepthCurve() {}

    static Plot of(Verification design) {
        Site site = design.site();
        Pile pile = site.pile();
        double deepest = Math.min(site.ground().depth(), 2 * pile.tip());
        TreeSet<Double> depths = new TreeSet<>(List.of(pile.tip()));
        IntStream.range(1, STEPS).forEach(i -> depths.add(pile.shaftTop() + (deepest - pile.shaftTop()) * i / STEPS));
        site.ground().layers().forEach(layer -> depths.addAll(List.of(layer.top(), layer.top() - JUST_ABOVE)));
        List<Point> ultimate = new ArrayList<>();
        List<Point> friction = new ArrayList<>();
        List<Point> allowable = new ArrayList<>();
        for (double depth : depths.subSet(pile.shaftTop(), false, deepest, deepest == pile.tip())) {
            Optional<Verification> there = at(design, depth);
            ultimate.add(new Point(
                    there.map(each -> each.axial().ultimate().nominal()).orElse(Double.NaN), -depth));
            friction.add(new Point(
                    there.map(each -> site.biased(PileKeys.BIAS, each.axial().shaft())
                                    .nominal())
                            .orElse(Double.NaN),
                    -depth));
            allowable.add(
                    new Point(there.map(each -> each.allowableLoad().nominal()).orElse(Double.NaN), -depth));
        }
        double load = design.load().nominal();
        Text caption = Text.of("Resistance against the depth of the tip.", "先端深度と支持力の関係。");
        return new Plot(
                ultimate.stream().anyMatch(point -> Double.isNaN(point.x()))
                        ? caption.then(
                                Text.of("It is not drawn where the log cannot give it.", "柱状図から算定できない深度は描いていません。"))
                        : caption,
                FORCE,
                LEVEL,
                List.of(
                        new Plot.Series(Text.of("Ultimate", "極限支持力"), Plot.Style.LINE, ultimate),
                        new Plot.Series(Text.of("Shaft alone", "周面摩擦力"), Plot.Style.LINE, friction),
                        new Plot.Series(Text.of("Allowable", "許容支持力"), Plot.Style.LINE, allowable),
                        new Plot.Series(
                                Text.of("Load and tip of this pile", "この杭の荷重と先端"),
                                Plot.Style.GUIDE,
                                List.of(
                                        new Point(load, -pile.head()),
                                        new Point(load, -pile.tip()),
                                        new Point(0, -pile.tip())))));
    }

    private static Optional<Verification> at(Verification design, double depth) {
        Site site = design.site().endingAt(depth);
        try {
            Shaft shaft = new Shaft(site);
            return Optional.of(new Verification(
                    site,
                    shaft,
                    new Weights(site),
                    Axial.of(site, shaft, design.axial().seismic()),
                    design.situation()));
        } catch (InputException beyondTheLog) {
            return Optional.empty();
        }
    }
}
