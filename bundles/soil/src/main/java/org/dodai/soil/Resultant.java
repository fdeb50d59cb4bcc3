package org.dodai.soil;

import static org.dodai.api.Unit.KN_M_PER_M;
import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.model.Check;
import org.dodai.soil.Load.Direction;

/**
 * The resultant of loads on the level base of a rigid block, and the checks of external stability that follow from it. The
 * checks come without a required factor or a clause, which belong to the caller's code. For factored loads, make one
 * resultant for each combination under {@link Names} of its own. Call each check's method once.
 */
public final class Resultant {
    private final Names names;
    private final Expr width;
    private final boolean lifted;
    private final Expr vertical;
    private final Expr horizontal;
    private final Expr resisting;
    private final Expr overturning;
    private final Expr distance;
    private final Expr eccentricity;
    private final Expr effectiveWidth;

    public Resultant(Names names, Expr width, List<Load> loads) {
        this.names = names;
        this.width = width;
        lifted = loads.stream()
                .anyMatch(
                        load -> load.direction() == Direction.UP || load.force().nominal() < 0);
        vertical = names.of("vertical_force", "ΣV", KN_PER_M)
                .label("Vertical force on the base", "鉛直力の合計")
                .is(net(loads, Direction.DOWN, Direction.UP));
        horizontal = names.of("horizontal_force", "ΣH", KN_PER_M)
                .label("Horizontal force on the base", "水平力の合計")
                .is(net(loads, Direction.FORWARD, Direction.BACKWARD));
        resisting = names.of("resisting_moment", "M_r", KN_M_PER_M)
                .label("Resisting moment about the toe", "つま先まわりの抵抗モーメント")
                .is(moments(loads, Set.of(Direction.DOWN, Direction.BACKWARD)));
        overturning = names.of("overturning_moment", "M_o", KN_M_PER_M)
                .label("Overturning moment about the toe", "つま先まわりの転倒モーメント")
                .is(moments(loads, Set.of(Direction.FORWARD, Direction.UP)));
        Expr arm = resisting.minus(overturning).over(vertical);
        // A block that floats has no resultant on its base, and a negative pressure would pass any limit.
        distance = names.of("resultant_x", "d", M)
                .label("Resultant from the toe", "つま先から合力の作用点までの距離")
                .is(lifted ? Expr.when(vertical.above(constant(0)), arm, constant(Double.NaN)) : arm);
        eccentricity = names.of("eccentricity", "e", M)
                .label("Eccentricity, positive towards the toe", "偏心量（つま先側が正）")
                .is(width.over(2).minus(distance));
        effectiveWidth = names.of("effective_width", "B_e", M)
                .label("Effective width of the base", "有効載荷幅")
                .is(Expr.max(width.minus(Expr.abs(eccentricity).times(2)), constant(0)));
    }

    public Expr vertical() {
        return vertical;
    }

    /** Returns the net horizontal force, positive away from the backfill. */
    public Expr horizontal() {
        return horizontal;
    }

    /** Returns the distance of the resultant from the toe, which is undefined where the block floats. */
    public Expr distance() {
        return distance;
    }

    /** Returns the resultant's offset from the centre, positive towards the toe. */
    public Expr eccentricity() {
        return eccentricity;
    }

    /** Returns B − 2|e|, or zero once the resultant leaves the base. */
    public Expr effectiveWidth() {
        return effectiveWidth;
    }

    /**
     * Sliding away from the backfill.
     *
     * @param friction the coefficient under the base, with any resistance factor
     * @param others further resistances, such as adhesion and passive pressure
     */
    public Check sliding(Expr friction, List<Expr> others) {
        Expr grip = friction.times(lifted ? Expr.max(vertical, constant(0)) : vertical);
        Expr resistance = names.of("sliding_resistance", "R_H", KN_PER_M)
                .label("Resistance to sliding", "滑動抵抗力")
                .is(others.stream().reduce(grip, Expr::plus));
        return Check.of("sliding", Text.of("Sliding", "滑動"), resistance, horizontal);
    }

    /** The eccentricity, of either sign, against a share of the width. */
    public Check eccentricityWithin(Expr share) {
        Expr allowed = names.of("allowed_eccentricity", "e_a", M)
                .label("Allowed eccentricity", "許容偏心量")
                .is(share.times(width));
        Expr size = names.of("absolute_eccentricity", "e_0", M)
                .label("Size of the eccentricity", "偏心量の絶対値")
                .is(Expr.abs(eccentricity));
        return Check.of("eccentricity", Text.of("Eccentricity", "偏心量"), allowed, size)
                .asAllowable();
    }

    public Check overturning() {
        return Check.of("overturning", Text.of("Overturning", "転倒"), resisting, overturning);
    }

    /** The peak pressure under the base against an allowable one. */
    public Check bearing(Expr allowable, BasePressure distribution) {
        Expr peak = names.of("base_pressure", "q_max", KPA)
                .label("Peak pressure under the base", "最大地盤反力度")
                .is(distribution.peak(vertical, width, eccentricity));
        return Check.of("bearing", Text.of("Bearing pressure", "支持力"), allowable, peak)
                .asAllowable();
    }

    /** Collapse of the ground, which carries at most this pressure over the {@linkplain #effectiveWidth effective width}. */
    public Check bearingCapacity(Expr ultimatePressure) {
        Expr capacity = names.of("bearing_capacity", "Q_u", KN_PER_M)
                .label("Ultimate bearing capacity", "極限支持力")
                .is(Expr.when(effectiveWidth.above(constant(0)), ultimatePressure.times(effectiveWidth), constant(0)));
        return Check.of("bearing_capacity", Text.of("Bearing capacity", "極限支持力"), capacity, vertical);
    }

    /** Names what is amiss at the nominal values: a block that floats, topples or is pushed into its backfill. */
    public List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        if (vertical.nominal() <= 0) {
            warnings.add(Text.of(
                    "The vertical force on the base is {0} kN/m: the wall floats, and has no resultant or base pressure.",
                    "底面の鉛直力が {0} kN/m です。擁壁は浮き上がり、合力の作用点と地盤反力は存在しません。", Numbers.brief(vertical.nominal(), 4)));
        }
        double e = eccentricity.nominal();
        if (Math.abs(e) >= width.nominal() / 2) {
            Text outcome = e > 0
                    ? Text.of("the wall topples, and no base pressure can hold it.", "擁壁は転倒し、釣り合う地盤反力は存在しません。")
                    : Text.of(
                            "the wall leans on its backfill, whose support this method leaves out.",
                            "擁壁は裏込め土にもたれますが、この方法では背面の地盤反力を考慮しません。");
            warnings.add(Text.of(
                    "The resultant lies outside the base (|e| = {0} m, B/2 = {1} m): {2}",
                    "合力が底面の外に出ています（|e| = {0} m、B/2 = {1} m）。{2}",
                    Numbers.fixed(Math.abs(e), 3),
                    Numbers.fixed(width.nominal() / 2, 3),
                    outcome));
        }
        if (horizontal.nominal() < 0) {
            warnings.add(Text.of(
                    "The net horizontal force points into the backfill, so the wall cannot slide forward. The backfill's"
                            + " passive resistance is not checked.",
                    "水平力の合計が裏込め側を向くため、前方への滑動は生じません。裏込め土の受働抵抗は照査していません。"));
        }
        return warnings;
    }

    private static Expr net(List<Load> loads, Direction positive, Direction negative) {
        Expr sum = Expr.sum(loads.stream()
                .filter(load -> load.direction() == positive)
                .map(Load::force)
                .toList());
        return loads.stream()
                .filter(load -> load.direction() == negative)
                .map(Load::force)
                .reduce(sum, Expr::minus);
    }

    private static Expr moments(List<Load> loads, Set<Direction> directions) {
        return Expr.sum(loads.stream()
                .filter(load -> directions.contains(load.direction()))
                .map(Load::moment)
                .toList());
    }
}
