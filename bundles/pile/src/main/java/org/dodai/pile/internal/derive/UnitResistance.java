package org.dodai.pile.internal.derive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.input.Choice;
import org.dodai.api.result.Point;

/**
 * The tests of one unit resistance, such as the friction in sand.
 *
 * @param place empty if the case does not say, and no formula file can then be written
 * @param ignored the tests below {@code zeroBelow}, which take no part in lines or β
 */
record UnitResistance(
        Optional<Place> place,
        String file,
        String column,
        Measure ground,
        double zeroBelow,
        List<Point> ignored,
        List<Piece> pieces) {
    /** What describes the ground, by its name in a formula file. */
    enum Measure implements Choice {
        N,
        QU,
        CU;

        @Override
        public String word() {
            return this == N ? "N" : name().toLowerCase(Locale.ROOT);
        }

        @Override
        public Text label() {
            return this == N ? Text.of("N", "N 値") : Text.of("{0} (kPa)", "{0}（kPa）", word());
        }
    }

    Text label() {
        return place.map(Place::label).orElse(Text.plain(column));
    }

    /** Returns what follows a slope when a line is written for people. */
    String term() {
        return " " + ground.word();
    }

    List<Point> points() {
        return pieces.stream().flatMap(piece -> piece.points().stream()).toList();
    }

    DoubleSummaryStatistics range() {
        return points().stream().mapToDouble(Point::x).summaryStatistics();
    }

    Summary resistance() {
        return Summary.of(points().stream().mapToDouble(Point::y));
    }

    /** Returns the standard deviation of the resistances about their regression lines. */
    double residualSd() {
        double squares = pieces.stream()
                .flatMapToDouble(piece -> piece.points().stream()
                        .mapToDouble(point ->
                                Math.pow(point.y() - piece.regression().mean().at(point.x()), 2)))
                .sum();
        return Math.sqrt(squares / pieces.stream().mapToInt(Piece::freedom).sum());
    }

    /** Draws the formula's lines for one k: step 3 of the paper. */
    Trial trial(double k) {
        List<Line> lines = new ArrayList<>();
        long tests = 0;
        long below = 0;
        for (Piece piece : pieces) {
            tests += piece.points().size();
            Line line;
            if (piece.kind() == Piece.Kind.COUNTED && !lines.isEmpty()) {
                // The paper's line for clay starts where the one below N = 5 ends, and 95% is the share of all the
                // tests.
                double start = pieces.get(lines.size() - 1).end();
                line = piece.lineFrom(
                        new Point(start, Math.max(0, lines.get(lines.size() - 1).at(start))),
                        Piece.allowedBelow(tests, k) - below);
            } else {
                line = piece.line(k);
            }
            below += piece.below(line);
            lines.add(line);
        }
        return Trial.of(this, k, lines);
    }
}
