package org.dodai.reinforcedwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Drawing.Area;
import org.dodai.api.result.Drawing.Line;
import org.dodai.api.result.Drawing.Material;
import org.dodai.api.result.Drawing.Stroke;
import org.dodai.api.result.Point;
import org.dodai.soil.Vertex;

/** Draws the wall with its layers, its active zone and the critical slip surface. */
final class SectionDrawing {
    private static final Expr FACE = constant(0, M);

    private SectionDrawing() {}

    static Drawing of(Wall wall, Actions actions, List<Vertex> inFront, List<Point> critical) {
        double height = wall.height.nominal();
        double length = wall.length.nominal();
        double margin = height / 8;
        // Beside a deep circle the layers could not be read, and the drawing of global stability has it whole.
        List<Point> slip =
                critical.stream().allMatch(point -> Math.abs(point.x()) < length + 3 * height) ? critical : List.of();
        List<Point> zone = wall.outline().stream().map(Vertex::nominal).toList();
        Point top = zone.get(3);
        double longest = wall.layers.stream()
                .mapToDouble(layer -> layer.length().nominal())
                .max()
                .orElseThrow();
        // The first point of the ground in front is only its far end.
        List<Point> corners = inFront.stream().skip(1).map(Vertex::nominal).toList();
        List<Point> shown = Stream.concat(slip.stream(), corners.stream()).toList();
        double left = shown.stream().mapToDouble(Point::x).reduce(-2 * margin, Math::min) - margin;
        double right = slip.stream().mapToDouble(Point::x).reduce(top.x() + longest + 3 * margin, Math::max) + margin;
        double bottom = shown.stream().mapToDouble(Point::y).reduce(0, Math::min) - margin;
        List<Point> surface = wall.surface(constant(right - top.x(), M)).stream()
                .map(Vertex::nominal)
                .toList();
        Point foot = wall.at(wall.height.minus(wall.inputs.get(Wall.EMBEDMENT)), FACE)
                .nominal();
        List<Point> front = new ArrayList<>(corners);
        front.add(foot);
        front.add(0, new Point(left, front.get(0).y()));

        List<Drawing.Shape> shapes = new ArrayList<>();
        shapes.add(new Area(
                Material.GROUND,
                Stream.concat(
                                front.stream(),
                                Stream.of(
                                        zone.get(0),
                                        new Point(right, 0),
                                        new Point(right, bottom),
                                        new Point(left, bottom)))
                        .toList()));
        shapes.add(new Area(
                Material.FILL,
                Stream.concat(surface.stream(), Stream.of(new Point(right, 0), zone.get(0)))
                        .toList()));
        shapes.add(new Line(
                Stroke.SURFACE, Stream.concat(front.stream(), surface.stream()).toList()));
        shapes.add(new Line(Stroke.GUIDE, zone));
        if (wall.facing.type != Facing.Type.WRAPPED) {
            double thickness = wall.facing.thickness().map(Expr::nominal).orElse(height / 40);
            shapes.add(new Area(
                    Material.CONCRETE,
                    List.of(zone.get(0), top, new Point(top.x() - thickness, height), new Point(-thickness, 0))));
        }
        traffic(wall, actions, surface, margin / 3, shapes);
        for (PlacedLayer layer : wall.layers) {
            Point end = wall.at(layer.level().depth(), layer.length()).nominal();
            shapes.add(new Line(
                    Stroke.REINFORCEMENT,
                    List.of(wall.at(layer.level().depth(), FACE).nominal(), end)));
            if (layer.resistance().anchor().isPresent()) {
                shapes.add(new Line(
                        Stroke.REINFORCEMENT,
                        List.of(new Point(end.x(), end.y() - 0.15), new Point(end.x(), end.y() + 0.15))));
            }
        }
        shapes.add(new Line(
                Stroke.GUIDE,
                wall.activeZone.corners().stream()
                        .map(depth ->
                                wall.at(depth, wall.activeZone.widthAt(depth)).nominal())
                        .toList()));
        Level first = wall.layers.get(0).level();
        shapes.add(new Drawing.Label(
                wall.at(first.to(), wall.activeZone.widthAt(first.to()).over(2)).nominal(),
                Text.of("Active zone", "主働領域")));
        if (slip.size() > 1) {
            shapes.add(new Line(Stroke.SLIP, slip));
        }
        shapes.add(new Drawing.Dimension(
                zone.get(0), new Point(0, height), 1.5 * margin, Text.plain("H = " + Numbers.fixed(height, 2) + " m")));
        shapes.add(new Drawing.Dimension(
                zone.get(0), zone.get(1), -margin / 1.5, Text.plain("L = " + Numbers.fixed(length, 2) + " m")));
        return new Drawing(
                slip.isEmpty()
                        ? Text.of("The layers and the active zone", "補強材の配置と主働領域")
                        : Text.of("The layers, the active zone and the critical slip surface", "補強材の配置・主働領域・臨界すべり面"),
                shapes);
    }

    private static void traffic(
            Wall wall, Actions actions, List<Point> surface, double thickness, List<Drawing.Shape> shapes) {
        double start = surface.get(0).x() + wall.trafficFrom().nominal();
        Point end = surface.get(surface.size() - 1);
        if (actions.surcharge.nominal() > 0 && start < end.x()) {
            Point from = surface.get(surface.size() - 2);
            shapes.add(new Area(
                    Material.PRESSURE,
                    List.of(
                            from,
                            end,
                            new Point(end.x(), end.y() + thickness),
                            new Point(from.x(), from.y() + thickness))));
            shapes.add(new Drawing.Label(
                    new Point((from.x() + end.x()) / 2, (from.y() + end.y()) / 2 + 2.5 * thickness),
                    Text.plain("q = " + Numbers.brief(actions.surcharge.nominal(), 4) + " kPa")));
        }
    }
}
