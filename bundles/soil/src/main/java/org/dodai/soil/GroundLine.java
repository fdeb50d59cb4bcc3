package org.dodai.soil;

import static org.dodai.api.graph.Expr.max;
import static org.dodai.api.graph.Expr.min;

import java.util.List;
import java.util.Optional;
import org.dodai.api.graph.Expr;

/**
 * The surface of the ground behind a wall.
 *
 * @param points at least one, in the order of x
 * @param slope the angle at which the ground rises for ever beyond the last point; level if there is none
 */
public record GroundLine(List<Vertex> points, Optional<Expr> slope) {
    public GroundLine {
        points = List.copyOf(points);
    }

    /** Returns the level of the ground at an x that is not before the first point. */
    public Expr levelAt(Expr x) {
        Vertex from = points.get(0);
        Expr level = from.y();
        for (Vertex to : points.subList(1, points.size())) {
            Expr share = x.minus(from.x()).over(to.x().minus(from.x()));
            level = level.plus(to.y().minus(from.y()).times(min(max(share, Expr.constant(0)), Expr.constant(1))));
            from = to;
        }
        if (slope.isEmpty()) {
            return level;
        }
        Expr beyond = x.minus(from.x());
        return level.plus((points.size() == 1 ? beyond : max(beyond, Expr.constant(0))).times(Expr.tan(slope.get())));
    }
}
