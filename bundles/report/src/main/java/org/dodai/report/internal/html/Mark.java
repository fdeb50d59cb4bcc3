package org.dodai.report.internal.html;

import java.util.stream.IntStream;
import org.dodai.api.result.Point;

/** The symbol of a series' points. Shapes differ as well as colours, since sheets are often copied in black and white. */
record Mark(String style, int shape) {
    void draw(Svg svg, Point at) {
        switch (shape % 5) {
            case 1 -> polygon(svg, at, 3, -90, 4);
            case 2 -> polygon(svg, at, 4, 45, 3.6);
            case 3 -> polygon(svg, at, 3, 90, 4);
            case 4 -> polygon(svg, at, 4, 0, 3.6);
            default -> svg.dot(style, at, 2.5);
        }
    }

    private void polygon(Svg svg, Point centre, int corners, double firstDegrees, double radius) {
        svg.polygon(
                style,
                IntStream.range(0, corners)
                        .mapToDouble(i -> Math.toRadians(firstDegrees + 360.0 * i / corners))
                        .mapToObj(angle ->
                                new Point(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                        .toList());
    }
}
