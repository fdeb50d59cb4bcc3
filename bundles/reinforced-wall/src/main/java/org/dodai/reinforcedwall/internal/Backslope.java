package org.dodai.reinforcedwall.internal;

import static org.dodai.api.graph.Expr.constant;

import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Values;

/**
 * Ground that rises from the top of the face. Distances are from there.
 *
 * @param height at which it turns level, unless it is endless
 */
record Backslope(Expr angle, Optional<Expr> height) {
    /** The soil above the top of the wall, in front of some line: its area, and its first moments along and up. */
    record Cap(Expr area, Expr momentAlong, Expr momentUp) {}

    static Optional<Backslope> read(Values wall) {
        Values backfill = wall.get(Soils.BACKFILL);
        if (backfill.isGiven(Soils.SLOPE_HEIGHT) && !backfill.isGiven(Soils.SLOPE)) {
            backfill.reject(Soils.SLOPE_HEIGHT, Text.of("this needs slope.", "slope の指定が必要です。"));
        }
        if (backfill.isGiven(Soils.SLOPE_HEIGHT)
                && backfill.find(Soils.SLOPE)
                        .filter(angle -> angle.nominal() == 0)
                        .isPresent()) {
            backfill.reject(
                    Soils.SLOPE_HEIGHT, Text.of("a slope of 0° never reaches this height.", "傾斜角 0° ではこの高さに達しません。"));
        }
        return backfill.find(Soils.SLOPE)
                .map(angle ->
                        new Backslope(angle, backfill.find(Soils.SLOPE_HEIGHT).map(Expr.class::cast)));
    }

    Expr riseAt(Expr distance) {
        return capped(distance.times(Expr.tan(angle)));
    }

    /** Returns the rise at which a line meets the ground, when it starts at a distance and leans back by a run for each unit of rise. */
    Expr riseAlong(Expr distance, Expr run) {
        return capped(distance.times(Expr.tan(angle)).over(constant(1).minus(run.times(Expr.tan(angle)))));
    }

    /** Returns the distance of the crest, where the level ground and its traffic begin. */
    Optional<Expr> crest() {
        return height.map(this::runOf);
    }

    /** Returns the soil in front of such a line, which meets the ground at this rise. */
    Cap cap(Expr distance, Expr run, Expr rise) {
        Expr near = runOf(rise);
        Expr far = distance.plus(run.times(rise));
        Expr top = far.minus(near);
        return new Cap(
                distance.plus(top).times(rise).over(2),
                distance.squared()
                        .plus(distance.times(far))
                        .plus(far.squared())
                        .minus(near.squared())
                        .times(rise)
                        .over(6),
                distance.plus(top.times(2)).times(rise.squared()).over(6));
    }

    private Expr runOf(Expr rise) {
        return Expr.when(angle.above(constant(0)), rise.over(Expr.tan(angle)), constant(0));
    }

    private Expr capped(Expr rise) {
        return height.map(limit -> Expr.min(rise, limit)).orElse(rise);
    }
}
