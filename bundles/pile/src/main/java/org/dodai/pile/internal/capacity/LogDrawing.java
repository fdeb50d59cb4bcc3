package org.dodai.pile.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;
import org.dodai.soil.Ground;

/** The boring log with the pile beside it. Widths are in twentieths of the height, so every log fills the same frame. */
final class LogDrawing {
    private static final double FULL_SCALE_N = 50;

    private final Site site;
    private final double bottom;
    private final double unit;
    private final List<Drawing.Shape> shapes = new ArrayList<>();

    private LogDrawing(Site site) {
        this.site = site;
        bottom = Math.min(
                site.ground().depth(),
                site.pile().tip() + Math.max(3, site.pile().tip() / 4));
        unit = bottom / 20;
    }

    static Drawing of(Site site) {
        LogDrawing drawing = new LogDrawing(site);
        drawing.layers();
        drawing.water();
        drawing.blows();
        drawing.pile();
        return new Drawing(
                Text.of("The pile and the log. Depths are in m, and N is drawn up to 50", "柱状図と杭（深度は m、N 値の棒は 50 まで）"),
                drawing.shapes);
    }

    private void layers() {
        double labelled = Double.NEGATIVE_INFINITY;
        for (Ground.Layer layer : site.layersWithin(0, bottom)) {
            double end = Math.min(layer.bottom(), bottom);
            box(
                    layer.soil().isGranular() ? Drawing.Material.FILL : Drawing.Material.GROUND,
                    0,
                    7 * unit,
                    layer.top(),
                    end);
            shapes.add(new Drawing.Line(
                    Drawing.Stroke.SURFACE, List.of(new Point(0, -layer.top()), new Point(7 * unit, -layer.top()))));
            if (end - layer.top() > 0.6 * unit) {
                label(
                        3.5 * unit,
                        (layer.top() + end) / 2,
                        Text.of(
                                "{0}  {1}",
                                "{0}  {1}", layer.number(), layer.soil().label()));
            }
            if (layer.bottom() <= bottom && end - labelled > 0.6 * unit) {
                label(-1.1 * unit, end, Text.plain(Numbers.fixed(end, 2)));
                labelled = end;
            }
        }
    }

    private void water() {
        site.ground()
                .knownWaterDepth()
                .filter(depth -> depth < bottom)
                .ifPresent(depth -> shapes.add(new Drawing.Line(
                        Drawing.Stroke.WATER, List.of(new Point(0, -depth), new Point(1.6 * unit, -depth)))));
    }

    private void blows() {
        label(15 * unit, -0.6 * unit, Text.of("N", "N 値"));
        double labelled = Double.NEGATIVE_INFINITY;
        for (Ground.Test test : site.ground().tests()) {
            if (test.depth() <= bottom) {
                boolean room = test.depth() - labelled > 0.55 * unit;
                bar(test.n().nominal(), test.depth() - 0.12 * unit, test.depth() + 0.12 * unit, room);
                labelled = room ? test.depth() : labelled;
            }
        }
        for (Ground.Layer layer : site.layersWithin(0, bottom)) {
            if (site.ground().tests().stream()
                    .noneMatch(test -> test.depth() >= layer.top() && test.depth() < layer.bottom())) {
                // A mean with a warning is interpolated, and no part of the log.
                site.ground()
                        .meanN(layer, layer.top(), layer.bottom(), n -> n)
                        .filter(mean -> mean.warnings().isEmpty())
                        .ifPresent(
                                mean -> bar(mean.n().nominal(), layer.top(), Math.min(layer.bottom(), bottom), true));
            }
        }
    }

    private void bar(double n, double top, double end, boolean labelled) {
        double right = 12 * unit + 7 * unit * Math.min(n, FULL_SCALE_N) / FULL_SCALE_N;
        box(Drawing.Material.PRESSURE, 12 * unit, right, top, end);
        if (labelled) {
            label(right + 0.9 * unit, (top + end) / 2, Text.plain(Numbers.brief(n, n < 10 ? 2 : 3)));
        }
    }

    private void pile() {
        Pile pile = site.pile();
        double axis = 8.7 * unit;
        double half = Math.min(pile.diameter().nominal() / 2, unit);
        box(Drawing.Material.CONCRETE, axis - half, axis + half, pile.head(), pile.tip());
        shapes.add(new Drawing.Dimension(
                new Point(axis + half, -pile.head()),
                new Point(axis + half, -pile.tip()),
                1.6 * unit - half,
                Text.plain("L = " + Numbers.brief(pile.length(), 4) + " m")));
        label(
                axis,
                pile.head() - 0.6 * unit,
                Text.plain("D = " + Numbers.brief(pile.diameter().nominal(), 4) + " m"));
    }

    private void box(Drawing.Material material, double left, double right, double top, double end) {
        shapes.add(new Drawing.Area(
                material,
                List.of(new Point(left, -top), new Point(right, -top), new Point(right, -end), new Point(left, -end))));
    }

    private void label(double x, double depth, Text text) {
        shapes.add(new Drawing.Label(new Point(x, -depth), text));
    }
}
