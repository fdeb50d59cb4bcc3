package org.dodai.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dodai.api.Language;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;

/** Draws a plot, with its legend below. */
final class PlotPicture {
    private static final double LEFT = 76;
    private static final double RIGHT = 580;
    private static final double TOP = 12;
    private static final double BOTTOM = 232;
    private static final int COLOURS = 8;
    private static final int MOST_MARKED = 30;

    private final Plot plot;
    private final Language language;
    private final Scale x;
    private final Scale y;

    PlotPicture(Plot plot, Language language) {
        this.plot = plot;
        this.language = language;
        List<Point> all = plot.series().stream()
                .flatMap(series -> outline(series).stream())
                .toList();
        x = new Scale(all.stream().mapToDouble(Point::x), plot.x().logarithmic(), LEFT, RIGHT);
        y = new Scale(all.stream().mapToDouble(Point::y), plot.y().logarithmic(), BOTTOM, TOP);
    }

    Svg draw() {
        List<Point> legend = legendPlaces();
        Svg svg = new Svg(RIGHT + 30, BOTTOM);
        axes(svg);
        int colour = -1;
        int marked = -1;
        for (int i = 0; i < plot.series().size(); i++) {
            Plot.Series series = plot.series().get(i);
            // A series with no label continues the one before it, as the second edge of a band does.
            colour += series.label().isEmpty() && colour >= 0 ? 0 : 1;
            String style = series.style().name().toLowerCase(Locale.ROOT) + " s" + colour % COLOURS;
            marked += series.style() == Plot.Style.POINTS
                            && (marked < 0 || !series.label().isEmpty())
                    ? 1
                    : 0;
            Mark mark = new Mark("solid s" + colour % COLOURS, series.style() == Plot.Style.POINTS ? marked : 0);
            series(svg, series, style, mark);
            if (!series.label().isEmpty()) {
                Point at = legend.get(i);
                if (series.style() == Plot.Style.POINTS) {
                    mark.draw(svg, new Point(at.x() + 14, at.y()));
                } else {
                    svg.line(style + " key", at, new Point(at.x() + 20, at.y()));
                }
                svg.text(
                        "",
                        new Point(at.x() + 26, at.y()),
                        Svg.Anchor.START,
                        series.label().in(language));
            }
        }
        return svg;
    }

    private void axes(Svg svg) {
        for (double tick : x.minorTicks()) {
            svg.line("grid minor", new Point(x.pixel(tick), TOP), new Point(x.pixel(tick), BOTTOM));
        }
        for (double tick : y.minorTicks()) {
            svg.line("grid minor", new Point(LEFT, y.pixel(tick)), new Point(RIGHT, y.pixel(tick)));
        }
        for (double tick : x.ticks()) {
            svg.line("grid", new Point(x.pixel(tick), TOP), new Point(x.pixel(tick), BOTTOM));
            svg.text("tick", new Point(x.pixel(tick), BOTTOM + 13), Svg.Anchor.MIDDLE, x.label(tick));
        }
        for (double tick : y.ticks()) {
            svg.line("grid", new Point(LEFT, y.pixel(tick)), new Point(RIGHT, y.pixel(tick)));
            svg.text("tick", new Point(LEFT - 6, y.pixel(tick)), Svg.Anchor.END, y.label(tick));
        }
        svg.polyline("axis", List.of(new Point(LEFT, TOP), new Point(LEFT, BOTTOM), new Point(RIGHT, BOTTOM)));
        svg.text(
                "",
                new Point((LEFT + RIGHT) / 2, BOTTOM + 32),
                Svg.Anchor.MIDDLE,
                plot.x().label().in(language));
        double widest =
                y.ticks().stream().map(y::label).mapToDouble(Svg::widthOf).max().orElse(0);
        svg.text(
                "",
                new Point(Math.min(10, LEFT - 18 - widest), (TOP + BOTTOM) / 2),
                Svg.Anchor.MIDDLE,
                -90,
                Markup.text(plot.y().label().in(language)));
    }

    private void series(Svg svg, Plot.Series series, String style, Mark mark) {
        List<Point> run = new ArrayList<>();
        for (Point point : outline(series)) {
            Point at = new Point(x.pixel(point.x()), y.pixel(point.y()));
            if (Double.isFinite(at.x() + at.y())) {
                run.add(at);
            } else {
                connect(svg, series, style, mark, run);
                run.clear();
            }
        }
        connect(svg, series, style, mark, run);
    }

    private static void connect(Svg svg, Plot.Series series, String style, Mark mark, List<Point> run) {
        if (series.style() != Plot.Style.POINTS && run.size() > 1) {
            svg.polyline(style, run);
        }
        if (series.style() == Plot.Style.POINTS
                || (series.style() == Plot.Style.LINE && series.points().size() <= MOST_MARKED)) {
            run.forEach(point -> mark.draw(svg, point));
        }
    }

    /** Columns are drawn as their stepped outline. */
    private static List<Point> outline(Plot.Series series) {
        List<Point> points = series.points();
        if (series.style() != Plot.Style.COLUMNS || points.size() < 2) {
            return points;
        }
        double half = (points.get(1).x() - points.get(0).x()) / 2;
        List<Point> steps = new ArrayList<>(List.of(new Point(points.get(0).x() - half, 0)));
        points.forEach(top ->
                steps.addAll(List.of(new Point(top.x() - half, top.y()), new Point(top.x() + half, top.y()))));
        steps.add(new Point(points.get(points.size() - 1).x() + half, 0));
        return steps;
    }

    /** Gives a place to every series. */
    private List<Point> legendPlaces() {
        List<Point> places = new ArrayList<>();
        double left = LEFT;
        double line = BOTTOM + 54;
        for (Plot.Series series : plot.series()) {
            double width = series.label().isEmpty()
                    ? 0
                    : 42 + Svg.widthOf(series.label().in(language));
            if (left + width > RIGHT + 30 && left > LEFT) {
                left = LEFT;
                line += 18;
            }
            places.add(new Point(left, line));
            left += width;
        }
        return places;
    }
}
