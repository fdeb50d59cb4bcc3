package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dodai.api.Numbers;
import org.dodai.api.result.Point;

/**
 * A tentative formula for one unit resistance: a line for each piece.
 *
 * @param mean of the formula's values at the tests
 * @param meanSlope of those values over x
 * @param observed the share of the tests that reach the formula
 */
record Trial(
        UnitResistance component,
        double k,
        List<Line> lines,
        Summary resistance,
        double mean,
        double meanSlope,
        double observed) {
    static Trial of(UnitResistance component, double k, List<Line> lines) {
        List<Point> calculated = new ArrayList<>();
        long below = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            Piece piece = component.pieces().get(i);
            piece.points().forEach(point -> calculated.add(new Point(point.x(), Math.max(0, line.at(point.x())))));
            below += piece.below(line);
        }
        return new Trial(
                component,
                k,
                List.copyOf(lines),
                component.resistance(),
                Summary.of(calculated.stream().mapToDouble(Point::y)).mean(),
                Summary.of(OriginSlope.ratios(calculated)).mean(),
                1 - (double) below / calculated.size());
    }

    /** Returns the unit resistance as the formula file gives it: never negative, and level beyond the tests. */
    DoubleUnaryOperator function() {
        double greatest = component.range().getMax();
        return x -> {
            int piece = 0;
            while (x > component.pieces().get(piece).end()) {
                piece++;
            }
            return x < component.zeroBelow() ? 0 : Math.max(0, lines.get(piece).at(Math.min(x, greatest)));
        };
    }

    /** Writes the formula for people, a piece to a part. */
    List<String> write() {
        List<String> parts = new ArrayList<>();
        String x = component.ground().word();
        for (int i = 0; i < lines.size(); i++) {
            String range = lines.size() == 1
                    ? ""
                    : i + 1 < lines.size()
                            ? " (" + x + " ≤ "
                                    + Numbers.brief(component.pieces().get(i).end(), 6) + ")"
                            : " (" + x + " > "
                                    + Numbers.brief(
                                            component.pieces().get(i - 1).end(), 6) + ")";
            parts.add(lines.get(i).write(component.term(), 4) + range);
        }
        if (component.zeroBelow() > 0) {
            parts.add("0 (" + x + " < " + Numbers.brief(component.zeroBelow(), 6) + ")");
        }
        return parts;
    }
}
