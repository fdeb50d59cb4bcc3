package org.dodai.soil;

import org.dodai.api.graph.Expr;
import org.dodai.api.result.Point;

/** A point of a section, in metres. The origin is the toe, x runs into the backfill and y upward. */
public record Vertex(Expr x, Expr y) {
    public Point nominal() {
        return new Point(x.nominal(), y.nominal());
    }
}
