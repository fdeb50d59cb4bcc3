package org.dodai.soil;

import org.dodai.api.graph.Expr;

/**
 * A horizontal or vertical force on one metre of a rigid block.
 *
 * @param moment the force times its arm from the toe: x for a vertical force, and y for a horizontal one
 */
public record Load(Direction direction, Expr force, Expr moment) {
    /** Where a positive force points. Those that point down or backward hold the block. */
    public enum Direction {
        DOWN,
        UP,
        /** Away from the backfill. */
        FORWARD,
        BACKWARD
    }

    public static Load of(Direction direction, Expr force, Expr arm) {
        return new Load(direction, force, force.times(arm));
    }

    /** The load under a partial factor. */
    public Load times(Expr factor) {
        return new Load(direction, factor.times(force), factor.times(moment));
    }
}
