package org.dodai.report.internal.html;

import static org.dodai.report.internal.html.Markup.tag;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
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

    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final List<Markup> parts = new ArrayList<>();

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

    /** Sets text with the middle of its height at the point. */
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
        parts.add(tag("text")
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
                .around(parts);
    }

    private static String points(List<Point> points) {
        return points.stream()
                .map(point -> Numbers.fixed(point.x(), 1) + "," + Numbers.fixed(point.y(), 1))
                .collect(Collectors.joining(" "));
    }
}
