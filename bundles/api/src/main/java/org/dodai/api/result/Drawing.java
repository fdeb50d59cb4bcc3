package org.dodai.api.result;

import java.util.List;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** A section drawn to scale, in metres with y upward. Later shapes lie over earlier ones. */
public record Drawing(Text caption, List<Shape> shapes) implements Block {
    public Drawing {
        shapes = List.copyOf(shapes);
    }

    public static Drawing of(Text caption, Shape... shapes) {
        return new Drawing(caption, List.of(shapes));
    }

    /** Something drawn. In a label, an underscore in the first word starts a subscript. */
    @ProviderType
    public sealed interface Shape {}

    /** What an area is made of. */
    public enum Material {
        CONCRETE,
        FILL,
        GROUND,
        /** Free water, or the part of a soil that lies under it. What is beneath shows through. */
        WATER,
        /** The diagram of a distributed load or pressure. */
        PRESSURE
    }

    public record Area(Material material, List<Point> outline) implements Shape {
        public Area {
            outline = List.copyOf(outline);
        }

        public static Area rectangle(Material material, double left, double bottom, double right, double top) {
            return new Area(
                    material,
                    List.of(
                            new Point(left, bottom),
                            new Point(right, bottom),
                            new Point(right, top),
                            new Point(left, top)));
        }
    }

    /** What a line stands for. */
    public enum Stroke {
        /** The surface of the ground, or the boundary of two soils. */
        SURFACE,
        /** A water level or a piezometric line. It gets the usual triangle on its last stretch. */
        WATER,
        SLIP,
        REINFORCEMENT,
        /** A line of construction, such as a virtual back. */
        GUIDE
    }

    /** Straight stretches through two or more points. */
    public record Line(Stroke stroke, List<Point> points) implements Shape {
        public Line {
            points = List.copyOf(points);
            if (points.size() < 2) {
                throw new IllegalArgumentException("A line needs two points, not " + points);
            }
        }
    }

    /** A dimension line, set off to the left of the way from one point to the other by {@code offset} metres. */
    public record Dimension(Point from, Point to, double offset, Text label) implements Shape {}

    /** A force as an arrow, with its label at the tail, or at the head where the tail is its point of action. */
    public record Arrow(Point tail, Point head, Text label, boolean labelAtHead) implements Shape {}

    /** Words centred on a point. */
    public record Label(Point at, Text text) implements Shape {}
}
