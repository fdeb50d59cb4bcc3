package org.dodai.retainingwall.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.Text;
import org.dodai.api.result.Point;
import org.dodai.soil.Vertex;

/**
 * Tells the parts of a typed polygon apart, at its nominal values.
 *
 * @param corners anticlockwise from the toe
 */
record Outline(List<Vertex> corners) {
    private static final int MOST_CORNERS = 100;

    /** Corners within a millimetre of a plane lie on it. */
    private static final double ON_PLANE = 1e-3;

    /** Takes the corners either way round, with or without the first one repeated at the end. */
    static Outline of(List<Vertex> typed) {
        List<Vertex> corners = new ArrayList<>(typed);
        if (corners.size() > 1
                && corners.get(0)
                        .nominal()
                        .equals(corners.get(corners.size() - 1).nominal())) {
            corners.remove(corners.size() - 1);
        }
        if (new Polygon(corners).area().nominal() < 0) {
            Collections.reverse(corners);
        }
        Vertex toe = Collections.min(
                corners,
                Comparator.comparingDouble((Vertex each) -> each.y().nominal() + 0.0)
                        .thenComparingDouble(each -> each.x().nominal()));
        Collections.rotate(corners, -corners.indexOf(toe));
        return new Outline(corners);
    }

    /** Whether a coordinate has had an error of its own. */
    boolean isRefused() {
        return corners.stream()
                .anyMatch(each -> Double.isNaN(each.x().nominal() + each.y().nominal()));
    }

    int heel() {
        return (int) corners.stream()
                        .takeWhile(each -> each.y().nominal() == at(0).y())
                        .count()
                - 1;
    }

    /** Returns the first of the highest corners. */
    int crest() {
        return corners.indexOf(Collections.max(
                corners, Comparator.comparingDouble(each -> each.y().nominal())));
    }

    boolean overhangsHeel() {
        return IntStream.rangeClosed(heel(), crest())
                .anyMatch(i -> at(i).x() > at(heel()).x() + Body.ROUNDING);
    }

    /** Whether the back is one plane. One that overhangs may start from the top of a slab, as a leaning wall's does. */
    boolean hasPlaneBack() {
        boolean onSlab = overhangsHeel() && at(heel() + 1).x() == at(heel()).x();
        int foot = onSlab ? heel() + 1 : heel();
        Point top = at(crest());
        double length = Math.hypot(top.x() - at(foot).x(), top.y() - at(foot).y());
        return IntStream.range(foot, crest()).allMatch(i -> Math.abs(turn(at(foot), top, at(i))) <= ON_PLANE * length);
    }

    Optional<Text> fault() {
        if (isRefused()) {
            return Optional.empty();
        }
        int count = corners.size();
        if (count < 3 || count > MOST_CORNERS) {
            return Optional.of(Text.of(
                    "there are {0} corners; give 3 to {1}.", "頂点が {0} 個あります。3～{1} 個にしてください。", count, MOST_CORNERS));
        }
        for (int i = 0; i < count; i++) {
            for (int j = i + 2; j < (i == 0 ? count - 1 : count); j++) {
                if (meet(at(i), at(i + 1), at(j), at(j + 1))) {
                    return Optional.of(Text.of(
                            "the edges {0} and {1} meet. List each corner once, in order round the section.",
                            "辺 {0} と辺 {1} が交わります。頂点は外周に沿って順に 1 回ずつ指定してください。", edge(i), edge(j)));
                }
            }
        }
        if (heel() == 0 || heel() == count - 1 || at(heel()).x() <= at(0).x()) {
            return Optional.of(Text.of(
                    "the section must stand on one level edge; a sloping base is not covered.",
                    "断面の最下部は水平な辺にしてください。傾斜した底面は対象外です。"));
        }
        for (int i = heel(); i < count; i++) {
            double rise = at(i + 1).y() - at(i).y();
            if (at(i + 1).x() - at(i).x() > Math.abs(rise) + Body.ROUNDING) {
                return Optional.of(Text.of(
                        "the edge {0} faces downward. A shear key, a stepped base and a relieving shelf are not covered: leave them out.",
                        "辺 {0} が下を向いています。突起・段差のある底面・棚板は対象外のため、除いた形状を指定してください。", edge(i)));
            }
        }
        return Optional.empty();
    }

    private Point at(int index) {
        return corners.get(index % corners.size()).nominal();
    }

    private Text edge(int from) {
        Point a = at(from);
        Point b = at(from + 1);
        return Text.of("[{0}, {1}]–[{2}, {3}]", "[{0}, {1}]–[{2}, {3}]", a.x(), a.y(), b.x(), b.y());
    }

    private static boolean meet(Point a, Point b, Point c, Point d) {
        return overlap(a.x(), b.x(), c.x(), d.x())
                && overlap(a.y(), b.y(), c.y(), d.y())
                && turn(a, b, c) * turn(a, b, d) <= 0
                && turn(c, d, a) * turn(c, d, b) <= 0;
    }

    private static boolean overlap(double a, double b, double c, double d) {
        return Math.max(a, b) >= Math.min(c, d) && Math.max(c, d) >= Math.min(a, b);
    }

    private static double turn(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }
}
