package org.dodai.report.internal.html;

import org.dodai.api.Language;
import org.dodai.api.Numbers;
import org.dodai.api.result.Bars;
import org.dodai.api.result.Point;

/** Draws signed values as bars to either side of a centre line. */
final class BarsPicture {
    private static final double ROW = 24;
    private static final double HALF = 160;
    private static final double VALUE_ROOM = 56;

    private BarsPicture() {}

    static Svg draw(Bars bars, Language language) {
        double labels = bars.bars().stream()
                        .mapToDouble(bar -> Svg.widthOf(bar.label().in(language)))
                        .max()
                        .orElse(0)
                + 8;
        double centre = labels + VALUE_ROOM + HALF;
        double bottom = ROW * (bars.bars().size() + 1);
        Svg svg = new Svg(centre + HALF + VALUE_ROOM, bottom + ROW);
        for (int tick = -2; tick <= 2; tick++) {
            double x = centre + tick * HALF / 2;
            svg.line(tick == 0 ? "axis" : "grid", new Point(x, ROW), new Point(x, bottom));
            svg.text(
                    "tick",
                    new Point(x, bottom + 12),
                    Svg.Anchor.MIDDLE,
                    Numbers.brief(tick * bars.extent() / 2, 3).replace('-', '−'));
        }
        svg.text(
                "tick",
                new Point(centre - 8, 10),
                Svg.Anchor.END,
                "← " + bars.negativeSide().in(language));
        svg.text(
                "tick",
                new Point(centre + 8, 10),
                Svg.Anchor.START,
                bars.positiveSide().in(language) + " →");
        double y = 1.5 * ROW;
        for (Bars.Bar bar : bars.bars()) {
            boolean negative = bar.value() < 0;
            double end = centre + HALF * bar.value() / bars.extent();
            svg.text("", new Point(labels, y), Svg.Anchor.END, bar.label().in(language));
            svg.box(negative ? "solid s0" : "solid s1", new Point(centre, y - 7), new Point(end, y + 7));
            svg.text(
                    "",
                    new Point(end + (negative ? -5 : 5), y),
                    negative ? Svg.Anchor.END : Svg.Anchor.START,
                    Numbers.fixed(bar.value(), 3).replace('-', '−'));
            y += ROW;
        }
        return svg;
    }
}
