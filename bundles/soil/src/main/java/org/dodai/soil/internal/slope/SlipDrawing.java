package org.dodai.soil.internal.slope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Block;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;

/** The section with its critical surface, to scale. Far ground is left out, so that the slip fills the picture. */
public final class SlipDrawing {
    private final Ground ground;
    private final List<Strip> strips;
    private final double left;
    private final double right;
    private final double bottom;
    private final List<Drawing.Shape> shapes = new ArrayList<>();

    private SlipDrawing(Ground ground, List<Point> slip) {
        this.ground = ground;
        Mesh mesh = new Mesh(ground);
        DoubleSummaryStatistics xs = slip.stream().mapToDouble(Point::x).summaryStatistics();
        double margin = slip.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(0.3 * (xs.getMax() - xs.getMin()), 1.5 * new Profile(mesh).scale);
        left = slip.isEmpty()
                ? ground.surface().left()
                : Math.max(ground.surface().left(), xs.getMin() - margin);
        right = slip.isEmpty()
                ? ground.surface().right()
                : Math.min(ground.surface().right(), xs.getMax() + margin);
        double lowest = DoubleStream.concat(
                        Arrays.stream(mesh.surface.y), slip.stream().mapToDouble(Point::y))
                .min()
                .orElseThrow();
        bottom = Math.max(ground.floor(), lowest - 0.08 * (right - left));
        strips = Arrays.stream(mesh.strips)
                .filter(strip -> strip.right > left && strip.left < right)
                .toList();
    }

    public static List<Point> points(Slip slip) {
        return slip.line().points().stream()
                .map(point -> new Point(slip.outward(point.x()), point.y()))
                .toList();
    }

    public static Block of(SlipRequest.Answer answer) {
        Ground ground = answer.request().ground();
        if (answer.tried() == 0 && !(ground.isPossible() && Double.isFinite(ground.floor()))) {
            return new Block.Paragraph(Text.of("The section is undefined.", "断面を定義できません。"));
        }
        List<Point> slip = answer.slip().map(SlipDrawing::points).orElse(List.of());
        SlipDrawing drawing = new SlipDrawing(ground, slip);
        drawing.soils();
        drawing.additions();
        if (slip.isEmpty()) {
            return new Drawing(Text.of("The section", "断面"), drawing.shapes);
        }
        drawing.shapes.add(new Drawing.Line(Drawing.Stroke.SLIP, slip));
        Point first = slip.get(0);
        Point last = slip.get(slip.size() - 1);
        return new Drawing(
                Text.of(
                        "The slip surface, from ({0}, {1}) to ({2}, {3}) m, with F = {4}",
                        "すべり面: 点 ({0}, {1}) m から点 ({2}, {3}) m まで、F = {4}",
                        Numbers.fixed(first.x(), 2),
                        Numbers.fixed(first.y(), 2),
                        Numbers.fixed(last.x(), 2),
                        Numbers.fixed(last.y(), 2),
                        Numbers.fixed(answer.slip().orElseThrow().factor(), 3)),
                drawing.shapes);
    }

    private void soils() {
        for (int k = 0; k < ground.layers().size(); k++) {
            List<Ground.Region> down = ground.layers().subList(0, k + 1);
            List<Point> top = across(x -> Math.max(
                    bottom,
                    down.stream().mapToDouble(layer -> layer.line().at(x)).min().orElseThrow()));
            shapes.add(new Drawing.Area(k % 2 == 0 ? Drawing.Material.FILL : Drawing.Material.GROUND, closed(top)));
            shapes.add(new Drawing.Line(Drawing.Stroke.SURFACE, top));
        }
        for (Ground.Region zone : ground.zones()) {
            List<Point> outline = zone.line().points().stream()
                    .map(point -> new Point(within(point.x()), Math.max(bottom, point.y())))
                    .toList();
            shapes.add(new Drawing.Area(
                    zone.material().rigid() ? Drawing.Material.CONCRETE : Drawing.Material.FILL, outline));
            shapes.add(new Drawing.Line(
                    Drawing.Stroke.SURFACE,
                    Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList()));
        }
    }

    private void additions() {
        ground.water().ifPresent(line -> {
            List<Point> level = across(x -> Math.max(bottom, line.at(x)));
            shapes.add(new Drawing.Area(Drawing.Material.WATER, closed(level)));
            shapes.add(new Drawing.Line(Drawing.Stroke.WATER, level));
        });
        double thickness = 0.015 * (right - left);
        for (Strip strip : strips) {
            if (strip.load > 0) {
                Point from = new Point(within(strip.left), strip.top(0, within(strip.left)));
                Point to = new Point(within(strip.right), strip.top(0, within(strip.right)));
                shapes.add(new Drawing.Area(
                        Drawing.Material.PRESSURE,
                        List.of(
                                from,
                                to,
                                new Point(to.x(), to.y() + thickness),
                                new Point(from.x(), from.y() + thickness))));
            }
        }
        ground.ties()
                .forEach(tie -> shapes.add(new Drawing.Line(
                        Drawing.Stroke.REINFORCEMENT,
                        List.of(
                                new Point(within(tie.face()), tie.level()),
                                new Point(within(tie.end()), tie.level())))));
    }

    /** Reads a level just inside both sides of each strip, so that a step is drawn as one. */
    private List<Point> across(DoubleUnaryOperator level) {
        return strips.stream()
                .flatMapToDouble(
                        strip -> DoubleStream.of(within(strip.left) + Strip.TOUCH, within(strip.right) - Strip.TOUCH))
                .mapToObj(x -> new Point(x, level.applyAsDouble(x)))
                .toList();
    }

    private List<Point> closed(List<Point> top) {
        return Stream.concat(top.stream(), Stream.of(new Point(right, bottom), new Point(left, bottom)))
                .toList();
    }

    private double within(double x) {
        return Math.max(left, Math.min(right, x));
    }
}
