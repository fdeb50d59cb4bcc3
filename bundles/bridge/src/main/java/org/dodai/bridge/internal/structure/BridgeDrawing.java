package org.dodai.bridge.internal.structure;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.PileGroup;

/** The elevation of a bridge along the load, with the ground surface at level 0. */
final class BridgeDrawing {
    private BridgeDrawing() {}

    static Drawing of(Bridge bridge, List<Strata.Stratum> strata) {
        PileGroup piles = bridge.piles();
        double head = -bridge.site().headDepth();
        double tip = head - piles.length();
        double base = head + bridge.footing().thickness();
        double top = base + bridge.pier().height();
        double half = bridge.footing().length(piles) / 2;
        double column = bridge.pier().section().layout().depth() / 2;
        double gap = (top - tip) / 20;
        double left = -half - 4 * gap;
        double right = half + 9 * gap;
        double bottom =
                Math.max(tip - 2 * gap, -strata.get(strata.size() - 1).layer().bottom());
        List<Drawing.Shape> shapes = new ArrayList<>();
        shapes.add(Drawing.Area.rectangle(Drawing.Material.GROUND, left, bottom, right, 0));
        for (Strata.Stratum stratum : strata) {
            double from = -stratum.layer().top();
            double to = Math.max(bottom, -stratum.layer().bottom());
            if (from > to) {
                shapes.add(level(Drawing.Stroke.SURFACE, left, right, from));
            }
            if (from - to > 0.6 * gap) {
                shapes.add(new Drawing.Label(
                        new Point((half + right) / 2, clearOf(-bridge.site().waterDepth(), from, to, gap)),
                        label(stratum)));
            }
        }
        if (-bridge.site().waterDepth() > bottom) {
            shapes.add(level(Drawing.Stroke.WATER, half, right, -bridge.site().waterDepth()));
        }
        for (int row = 0; row < piles.rows(); row++) {
            double x = piles.position(row);
            shapes.add(concrete(x - piles.diameter() / 2, tip, x + piles.diameter() / 2, head));
        }
        shapes.add(concrete(-half, head, half, base));
        shapes.add(concrete(-column, base, column, top));
        shapes.add(
                new Drawing.Arrow(new Point(column, top), new Point(column + 3 * gap, top), Text.plain("kW_U"), true));
        shapes.add(new Drawing.Dimension(new Point(-half, base), new Point(-half, top), gap, size("h", top - base)));
        shapes.add(
                new Drawing.Dimension(new Point(-half, tip), new Point(-half, head), gap, size("L", piles.length())));
        shapes.add(new Drawing.Dimension(new Point(-half, tip), new Point(half, tip), -1.5 * gap, size("B", 2 * half)));
        return new Drawing(
                Text.of(
                        "Pier on {0} rows of {1} piles, {2} m in diameter, with the rows {3} m apart",
                        "橋脚と杭基礎（{0} 列 × {1} 本、杭径 {2} m、列の間隔 {3} m）",
                        piles.rows(),
                        piles.perRow(),
                        piles.diameter(),
                        piles.spacing()),
                shapes);
    }

    private static Text label(Strata.Stratum stratum) {
        Text soil = stratum.layer().soil().label();
        double n = stratum.n().nominal();
        return Double.isNaN(n) ? soil : Text.of("{0}, N = {1}", "{0} N = {1}", soil, Numbers.brief(n, 3));
    }

    /** Returns the level of a layer's label: its middle, unless the water line runs there. */
    private static double clearOf(double water, double top, double bottom, double gap) {
        double middle = (top + bottom) / 2;
        return Math.abs(middle - water) < gap / 2 ? (water + bottom) / 2 : middle;
    }

    private static Drawing.Shape concrete(double left, double bottom, double right, double top) {
        return Drawing.Area.rectangle(Drawing.Material.CONCRETE, left, bottom, right, top);
    }

    private static Drawing.Shape level(Drawing.Stroke stroke, double left, double right, double y) {
        return new Drawing.Line(stroke, List.of(new Point(left, y), new Point(right, y)));
    }

    private static Text size(String symbol, double metres) {
        return Text.plain(symbol + " = " + Numbers.brief(metres, 4) + " m");
    }
}
