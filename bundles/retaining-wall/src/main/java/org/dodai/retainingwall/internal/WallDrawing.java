package org.dodai.retainingwall.internal;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.result.Drawing;
import org.dodai.api.result.Point;
import org.dodai.soil.BasePressure;

/** Draws a wall to scale, with its dimensions, the forces of one situation and the pressure under its base. */
final class WallDrawing {
    private final Body body;
    private final Loads loads;
    private final double height;
    private final double width;

    /** The length by which margins, arrows and offsets are measured. */
    private final double size;

    private final List<Drawing.Shape> shapes = new ArrayList<>();

    WallDrawing(Body body, Loads loads) {
        this.body = body;
        this.loads = loads;
        height = body.height().nominal();
        width = body.baseWidth().nominal();
        size = Math.max(height, 0.8 * width);
    }

    Drawing draw(double peakPressure, BasePressure distribution) {
        Point toe = body.outline().get(0);
        Point heel = body.outline().get(1);
        Point backTop = body.outline().get(2);
        Point frontTop = body.outline().get(3);
        double right = width + 0.75 * size;
        shapes.add(box(Drawing.Material.GROUND, -0.55 * size, -0.45 * size, right, 0));
        shapes.add(new Drawing.Area(
                Drawing.Material.FILL, List.of(heel, new Point(right, 0), new Point(right, height), backTop)));
        shapes.add(new Drawing.Area(Drawing.Material.CONCRETE, body.outline()));
        if (loads.surcharge.nominal() > 0) {
            shapes.add(box(Drawing.Material.PRESSURE, backTop.x(), height, right, height + 0.04 * size));
            shapes.add(new Drawing.Label(
                    new Point(right - 0.3 * size, height + 0.08 * size), label("q", loads.surcharge)));
        }
        shapes.add(new Drawing.Dimension(toe, new Point(0, height), 0.45 * size, length("H", height)));
        shapes.add(new Drawing.Dimension(toe, heel, -0.38 * size, length("B", width)));
        shapes.add(new Drawing.Dimension(frontTop, backTop, 0.09 * size, length("b", backTop.x() - frontTop.x())));
        if (frontTop.x() > 0) {
            shapes.add(new Drawing.Label(
                    new Point(0.75 * frontTop.x() - 0.09 * size, 0.75 * height),
                    Text.plain("1 : " + Numbers.brief(frontTop.x() / height, 3))));
        }
        if (Double.isFinite(peakPressure)) {
            basePressure(peakPressure, distribution);
        }
        forces();
        return new Drawing(Text.of("Section and forces, per metre of wall", "断面と作用力（延長 1 m 当たり）"), shapes);
    }

    private void forces() {
        double arrow = 0.2 * size;
        Point centroid = new Point(body.centroidX().nominal(), body.centroidY().nominal());
        shapes.add(new Drawing.Arrow(
                centroid, new Point(centroid.x(), centroid.y() - arrow), label("W", body.weight()), true));
        loads.inertia
                .filter(force -> force.nominal() > 0)
                .ifPresent(force -> shapes.add(new Drawing.Arrow(
                        centroid, new Point(centroid.x() - arrow, centroid.y()), label("H_W", force), true)));
        if (Double.isFinite(loads.thrust.nominal())) {
            Point at = new Point(body.thrustArm().nominal(), loads.thrustHeight.nominal());
            double scale = 1.2 * arrow / loads.thrust.nominal();
            Point tail = new Point(
                    at.x() + scale * loads.thrustHorizontal.nominal(), at.y() + scale * loads.thrustVertical.nominal());
            shapes.add(new Drawing.Arrow(tail, at, label("P", loads.thrust), false));
            shapes.add(new Drawing.Dimension(
                    new Point(width, 0), new Point(width, at.y()), -0.62 * size, length("y_P", at.y())));
            resultant();
        }
    }

    /** The diagram starts at the edge that the resultant is nearer to. */
    private void basePressure(double peak, BasePressure distribution) {
        double e = loads.eccentricity.nominal();
        double edge = e >= 0 ? 0 : width;
        double inward = e >= 0 ? 1 : -1;
        double triangle = 3 * (width / 2 - Math.abs(e));
        double contact = Math.min(width, triangle);
        double far = distribution == BasePressure.TRIANGLE
                ? 1 - contact / triangle
                : Math.max(0, 2 * loads.vertical.nominal() / (width * peak) - 1);
        double depth = 0.13 * size;
        shapes.add(new Drawing.Area(
                Drawing.Material.PRESSURE,
                List.of(
                        new Point(edge, 0),
                        new Point(edge, -depth),
                        new Point(edge + inward * contact, -depth * far),
                        new Point(edge + inward * contact, 0))));
        shapes.add(new Drawing.Label(
                new Point(edge - inward * 0.24 * size, -0.08 * size), label("q_max", peak, Unit.KPA)));
    }

    /** A resultant far outside the base is drawn at the edge of the picture; its label has the true place. */
    private void resultant() {
        double x = Math.max(-0.25 * size, Math.min(width + 0.25 * size, loads.distance.nominal()));
        shapes.add(new Drawing.Arrow(
                new Point(x, -0.19 * size),
                new Point(x, 0),
                Text.of("{0}, {1}", "{0}、{1}", label("ΣV", loads.vertical), length("e", loads.eccentricity.nominal())),
                false));
        shapes.add(new Drawing.Label(new Point(x, -0.27 * size), label("ΣH", loads.horizontal)));
    }

    private static Drawing.Area box(Drawing.Material material, double left, double bottom, double right, double top) {
        return new Drawing.Area(
                material,
                List.of(
                        new Point(left, bottom),
                        new Point(right, bottom),
                        new Point(right, top),
                        new Point(left, top)));
    }

    private static Text label(String symbol, Expr quantity) {
        return label(symbol, quantity.nominal(), quantity.unit());
    }

    private static Text label(String symbol, double value, Unit unit) {
        return Text.plain(symbol + " = " + unit.after(Numbers.brief(value, 4)));
    }

    private static Text length(String symbol, double metres) {
        return Text.plain(symbol + " = " + Unit.M.after(Numbers.fixed(metres, 3)));
    }
}
