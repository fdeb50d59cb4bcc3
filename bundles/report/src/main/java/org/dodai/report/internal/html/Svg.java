package org.dodai.report.internal.html;

import static org.dodai.report.internal.html.Markup.tag;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dodai.api.Numbers;
import org.dodai.api.result.Point;
import org.dodai.report.internal.text.Columns;

/** A picture in pixels, with y downward. The style sheet gives the colours. */
final class Svg {
    /** The width of one column of the pictures' type, a little generous. */
    private static final double COLUMN = 6.8;

    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private static final double HALF_LINE = 8;
    private static final double GAP_STEP = 2;

    /** The room that one piece of text takes: from start to end along its direction, measured from its point. */
    private record Room(Point at, double radians, double start, double end) {
        boolean holds(Point point) {
            double dx = point.x() - at.x();
            double dy = point.y() - at.y();
            double along = dx * Math.cos(radians) + dy * Math.sin(radians);
            return along >= start
                    && along <= end
                    && Math.abs(dy * Math.cos(radians) - dx * Math.sin(radians)) < HALF_LINE;
        }
    }

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final List<Markup> parts = new ArrayList<>();
    private final List<Markup> texts = new ArrayList<>();
    private final List<Room> rooms = new ArrayList<>();

    /** The picture grows beyond this size to hold its words. */
    Svg(double width, double height) {
        DoubleStream.of(0, width).forEach(xs);
        DoubleStream.of(0, height).forEach(ys);
    }

    static double widthOf(String text) {
        return COLUMN * Columns.width(text);
    }

    void line(String style, Point from, Point to) {
        polyline(style, List.of(from, to));
    }

    /** Draws a line with a gap wherever it would cross the text set so far. */
    void lineAroundText(String style, Point from, Point to) {
        int steps = Math.max(1, (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / GAP_STEP));
        IntFunction<Point> place =
                i -> new Point(from.x() + (to.x() - from.x()) * i / steps, from.y() + (to.y() - from.y()) * i / steps);
        int start = 0;
        for (int i = 0; i <= steps + 1; i++) {
            Point point = place.apply(i);
            if (i > steps || rooms.stream().anyMatch(room -> room.holds(point))) {
                if (i - 1 > start) {
                    line(style, place.apply(start), place.apply(i - 1));
                }
                start = i + 1;
            }
        }
    }

    void polyline(String style, List<Point> points) {
        parts.add(tag("polyline").style(style).set("points", points(points)).around());
    }

    void polygon(String style, List<Point> points) {
        parts.add(tag("polygon").style(style).set("points", points(points)).around());
    }

    void box(String style, Point corner, Point opposite) {
        polygon(
                style,
                List.of(corner, new Point(opposite.x(), corner.y()), opposite, new Point(corner.x(), opposite.y())));
    }

    void dot(String style, Point centre, double radius) {
        parts.add(tag("circle")
                .style(style)
                .set("cx", centre.x())
                .set("cy", centre.y())
                .set("r", radius)
                .around());
    }

    /** Sets text with the middle of its height at the point, over all that is drawn. */
    void text(String style, Point at, Anchor anchor, String text) {
        text(style, at, anchor, 0, Markup.text(text));
    }

    void text(String style, Point at, Anchor anchor, double degrees, Markup content) {
        double length = widthOf(content.toString().replaceAll("<[^>]*>", "").replaceAll("&[^;]*;", "&"));
        double start = anchor == Anchor.START ? 0 : anchor == Anchor.END ? -length : -length / 2;
        for (double along : new double[] {start, start + length}) {
            double x = at.x() + along * Math.cos(Math.toRadians(degrees));
            double y = at.y() + along * Math.sin(Math.toRadians(degrees));
            if (Double.isFinite(x + y)) {
                DoubleStream.of(x - HALF_LINE, x + HALF_LINE).forEach(xs);
                DoubleStream.of(y - HALF_LINE, y + HALF_LINE).forEach(ys);
            }
        }
        rooms.add(new Room(at, Math.toRadians(degrees), start, start + length));
        texts.add(tag("text")
                .style(style)
                .set("transform", "translate(" + points(List.of(at)) + ") rotate(" + Numbers.fixed(degrees, 1) + ")")
                .set("y", 4)
                .set("text-anchor", anchor.name().toLowerCase(Locale.ROOT))
                .around(content));
    }

    Markup markup(String description) {
        long width = Math.round(xs.getMax() - xs.getMin());
        long height = Math.round(ys.getMax() - ys.getMin());
        return tag("svg")
                .set("viewBox", Math.round(xs.getMin()) + " " + Math.round(ys.getMin()) + " " + width + " " + height)
                .set("width", Long.toString(width))
                .set("role", "img")
                .set("aria-label", description)
                .around(Markup.join(parts), Markup.join(texts));
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> Numbers.fixed(point.x(), 1) + "," + Numbers.fixed(point.y(), 1))
                .collect(Collectors.joining(" "));
    }
}
