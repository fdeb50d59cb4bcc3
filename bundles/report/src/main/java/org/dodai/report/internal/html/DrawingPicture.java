package org.dodai.report.internal.html;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.api.Language;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;

/** Draws a section at one scale in both directions. */
final class DrawingPicture {
    private static final double WIDTH = 560;
    private static final double HEIGHT = 440;
    private static final double MARGIN = 26;
    private static final Pattern SUBSCRIPT = Pattern.compile("([^ _]+)_(\\S+)(.*)");

    private final Drawing drawing;
    private final Language language;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final double scale;
    private final Svg svg;

    DrawingPicture(Drawing drawing, Language language) {
        this.drawing = drawing;
        this.language = language;
        drawing.shapes().stream().flatMap(shape -> extent(shape).stream()).forEach(point -> {
            xs.accept(point.x());
            ys.accept(point.y());
        });
        scale = Math.min(WIDTH / (xs.getMax() - xs.getMin()), HEIGHT / (ys.getMax() - ys.getMin()));
        svg = new Svg(scale * (xs.getMax() - xs.getMin()) + 2 * MARGIN, scale * (ys.getMax() - ys.getMin()) + MARGIN);
    }

    Svg draw() {
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Area area) {
                svg.polygon(
                        area.material().name().toLowerCase(Locale.ROOT),
                        area.outline().stream().map(this::pixel).toList());
            } else if (shape instanceof Drawing.Line line) {
                line(line);
            } else if (shape instanceof Drawing.Dimension dimension) {
                dimension(dimension);
            } else if (shape instanceof Drawing.Arrow arrow) {
                arrow(arrow);
            } else if (shape instanceof Drawing.Label label) {
                svg.text("halo", pixel(label.at()), Svg.Anchor.MIDDLE, 0, label(label.text()));
            }
        }
        List<Drawing.Dimension> dimensions = drawing.shapes().stream()
                .filter(Drawing.Dimension.class::isInstance)
                .map(Drawing.Dimension.class::cast)
                .toList();
        dimensions.forEach(this::extensions);
        if (dimensions.isEmpty()) {
            scaleBar();
        }
        return svg;
    }

    private void extensions(Drawing.Dimension dimension) {
        List<Point> ends = offsetEnds(dimension);
        svg.lineAroundText("extension", pixel(dimension.from()), pixel(ends.get(0)));
        svg.lineAroundText("extension", pixel(dimension.to()), pixel(ends.get(1)));
    }

    /** With no dimension, nothing else would tell the size. */
    private void scaleBar() {
        double length = Scale.round((xs.getMax() - xs.getMin()) / 10);
        Point corner = pixel(new Point(xs.getMin(), ys.getMin()));
        double y = corner.y() + 14;
        double end = corner.x() + scale * length;
        if (Double.isFinite(end + y)) {
            svg.polyline(
                    "dimension",
                    List.of(
                            new Point(corner.x(), y - 4),
                            new Point(corner.x(), y),
                            new Point(end, y),
                            new Point(end, y - 4)));
            svg.text("tick", new Point(end + 6, y - 2), Svg.Anchor.START, Numbers.brief(length, 3) + " m");
        }
    }

    private void line(Drawing.Line line) {
        List<Point> points = line.points().stream().map(this::pixel).toList();
        svg.polyline(line.stroke().name().toLowerCase(Locale.ROOT) + "-line", points);
        if (line.stroke() == Drawing.Stroke.WATER) {
            Point from = points.get(points.size() - 2);
            Point to = points.get(points.size() - 1);
            Point tip = new Point(0.2 * from.x() + 0.8 * to.x(), 0.2 * from.y() + 0.8 * to.y());
            svg.polygon(
                    "water-mark",
                    List.of(tip, new Point(tip.x() - 5, tip.y() - 8), new Point(tip.x() + 5, tip.y() - 8)));
        }
    }

    private void dimension(Drawing.Dimension dimension) {
        List<Point> ends = offsetEnds(dimension).stream().map(this::pixel).toList();
        Point from = ends.get(0);
        Point to = ends.get(1);
        svg.line("dimension", from, to);
        ends.forEach(
                end -> svg.line("dimension", new Point(end.x() - 3, end.y() + 3), new Point(end.x() + 3, end.y() - 3)));
        double angle = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double side = dimension.offset() < 0 ? -10 : 10;
        Point at = new Point(
                (from.x() + to.x()) / 2 + side * Math.sin(angle), (from.y() + to.y()) / 2 - side * Math.cos(angle));
        // Drawings are read from the foot or from the right, whichever way the dimension runs.
        double degrees = Math.floorMod(Math.round(Math.toDegrees(angle)) + 90, 180) - 90;
        svg.text("halo", at, Svg.Anchor.MIDDLE, degrees, label(dimension.label()));
    }

    private void arrow(Drawing.Arrow arrow) {
        Point tail = pixel(arrow.tail());
        Point head = pixel(arrow.head());
        double length = Math.hypot(head.x() - tail.x(), head.y() - tail.y());
        double dx = (head.x() - tail.x()) / length;
        double dy = (head.y() - tail.y()) / length;
        Point neck = new Point(head.x() - 10 * dx, head.y() - 10 * dy);
        svg.line("force", tail, neck);
        svg.polygon(
                "arrowhead",
                List.of(
                        head,
                        new Point(neck.x() - 4 * dy, neck.y() + 4 * dx),
                        new Point(neck.x() + 4 * dy, neck.y() - 4 * dx)));
        if (arrow.labelAtHead()) {
            svg.dot("arrowhead", tail, 2.5);
        }
        Point end = arrow.labelAtHead() ? head : tail;
        double outward = arrow.labelAtHead() ? 1 : -1;
        Svg.Anchor beside = outward * dx > 0 ? Svg.Anchor.START : Svg.Anchor.END;
        svg.text(
                "halo load",
                new Point(end.x() + 6 * outward * dx, end.y() + 10 * outward * dy),
                Math.abs(dx) < 0.5 ? Svg.Anchor.MIDDLE : beside,
                0,
                label(arrow.label()));
    }

    private Markup label(Text label) {
        Matcher parts = SUBSCRIPT.matcher(label.in(language));
        if (!parts.matches()) {
            return Markup.text(label.in(language));
        }
        return Markup.join(
                Markup.text(parts.group(1)),
                Markup.tag("tspan").style("sub").set("dy", 3).text(parts.group(2)),
                Markup.tag("tspan").set("dy", -3).text(parts.group(3)));
    }

    private Point pixel(Point point) {
        return new Point(MARGIN + scale * (point.x() - xs.getMin()), 0.9 * MARGIN + scale * (ys.getMax() - point.y()));
    }

    private static List<Point> extent(Drawing.Shape shape) {
        if (shape instanceof Drawing.Area area) {
            return area.outline();
        }
        if (shape instanceof Drawing.Line line) {
            return line.points();
        }
        if (shape instanceof Drawing.Dimension dimension) {
            return offsetEnds(dimension);
        }
        return shape instanceof Drawing.Arrow arrow
                ? List.of(arrow.tail(), arrow.head())
                : List.of(((Drawing.Label) shape).at());
    }

    private static List<Point> offsetEnds(Drawing.Dimension dimension) {
        double angle = Math.atan2(
                dimension.to().y() - dimension.from().y(),
                dimension.to().x() - dimension.from().x());
        return Stream.of(dimension.from(), dimension.to())
                .map(end -> new Point(
                        end.x() - dimension.offset() * Math.sin(angle), end.y() + dimension.offset() * Math.cos(angle)))
                .toList();
    }
}
