package org.dodai.reinforcedwall.internal;

import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.reinforcedwall.ReinforcedZone;
import org.dodai.reinforcedwall.internal.load.Coefficients;

/** The soil that the reinforcement holds back, after FHWA GEC 11. Widths are from the face, and take no relief from its batter. */
final class ActiveZone {
    private static final Text SOURCE = Text.plain("FHWA GEC 11, 4.4.7");

    private final Expr height;
    private final Optional<Backslope> slope;
    /** The run of the boundary for each unit of rise from the toe. */
    private final Expr run;
    /** The width at which the boundary of inextensible reinforcement turns vertical. */
    private final Optional<Expr> limit;

    ActiveZone(ReinforcedZone.Family family, Expr height, Expr phi, Optional<Backslope> slope) {
        this.height = height;
        this.slope = slope;
        if (family == ReinforcedZone.Family.STEEL_STRIP || family == ReinforcedZone.Family.STEEL_GRID) {
            run = constant(0.6);
            Expr mechanical = slope.map(each -> height.plus(each.riseAlong(height.times(0.3), constant(0.3))))
                    .orElse(height);
            limit = Optional.of(Quantity.named("active_zone_limit", "L_a,max", M)
                    .label("Greatest width of the active zone", "主働領域の最大幅")
                    .clause(SOURCE)
                    .is(mechanical.times(0.3)));
        } else {
            run = Quantity.named("active_zone_run", "t_a", Unit.ONE)
                    .label("Width of the active wedge for each metre of height", "主働くさびの幅と高さの比")
                    .clause(SOURCE)
                    .is(Coefficients.wedgeRun(phi));
            limit = Optional.empty();
        }
    }

    Expr widthAt(Expr depth) {
        Expr wedge = run.times(height.minus(depth));
        return limit.map(most -> Expr.min(most, wedge)).orElse(wedge);
    }

    /** Returns the depths at which the boundary starts, turns and ends, from the toe up. */
    List<Expr> corners() {
        Expr top = constant(0, M);
        return limit.map(most -> List.of(height, height.minus(most.over(run)), top))
                .orElse(List.of(height, top));
    }

    Quantity weight(Expr fillWeight, Expr slopeWeight) {
        Expr top = widthAt(constant(0, M));
        Expr area = limit.isPresent()
                ? top.times(height).minus(top.squared().over(run.times(2)))
                : top.times(height).over(2);
        Expr onward = limit.isPresent() ? constant(0) : run;
        Expr within = fillWeight.times(area);
        return Quantity.named("active_zone_weight", "W_a", Unit.KN_PER_M)
                .label("Weight of the active zone", "主働領域の重量")
                .is(slope.map(each -> within.plus(slopeWeight.times(each.cap(top, onward, each.riseAlong(top, onward))
                                .area())))
                        .orElse(within));
    }
}
