package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.KPA;
import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.model.Situation;

/** The external stability of a rigid wall of any shape: sliding, eccentricity, overturning and bearing. */
final class Stability {
    private static final Text LIMITS = Text.of("Sasaki et al., Table 2.5", "佐々木ほか 表-2.5");
    private static final Text OUT_OF_SCOPE =
            Text.of("Outside this structure type; check it separately.", "この構造形式の対象外です。別途照査してください。");

    private final Body body;
    private final Values wall;
    private final Values situation;
    private final Loads loads;

    private Stability(Body body, Values wall, Values situation) {
        this.body = body;
        this.wall = wall;
        this.situation = situation;
        loads = new Loads(body, wall, situation);
    }

    static Model model(Body body, Values wall) {
        if (wall.get(WallInputs.SITUATIONS).containsKey(WallInputs.REQUIRED.key())) {
            wall.reject(
                    WallInputs.SITUATIONS,
                    Text.of(
                            "\"required\" stands where a situation's name belongs; indent it under a situation.",
                            "required が設計状況の名前の位置にあります。設計状況の下に字下げしてください。"));
        }
        return Model.of(wall.get(WallInputs.SITUATIONS).entrySet().stream()
                .map(each -> new Stability(body, wall, each.getValue()).situation(each.getKey()))
                .toList());
    }

    private Situation situation(String name) {
        Check bearing = bearing();
        Situation.Builder builder = Situation.named(name)
                .describe(description())
                .figure(new WallDrawing(body, loads).draw(bearing.demand().nominal(), wall.get(WallInputs.PRESSURE)))
                .step(
                        Text.of("Section and weight", "断面と自重"),
                        body.weight(),
                        body.centroidX(),
                        body.centroidY(),
                        body.backAngle(),
                        body.thrustArm())
                .step(Text.of("Earth pressure", "土圧"), loads.thrustHorizontal, loads.thrustVertical, loads.thrustHeight)
                .step(
                        Text.of("Resultant on the base", "底面に作用する合力"),
                        loads.vertical,
                        loads.horizontal,
                        loads.eccentricity)
                .check(sliding())
                .check(eccentricity())
                .check(overturning())
                .check(bearing)
                .notChecked(Text.of("Ultimate bearing capacity", "極限支持力"), OUT_OF_SCOPE)
                .notChecked(Text.of("Global stability", "全体安定"), OUT_OF_SCOPE)
                .notChecked(Text.of("Stresses in the concrete", "躯体の応力度"), OUT_OF_SCOPE);
        warnings().forEach(builder::warn);
        return builder.build();
    }

    private Text description() {
        Text kind = loads.seismic ? Text.of("Seismic.", "地震時。") : Text.of("Static.", "常時。");
        Text forces = loads.inertia.isPresent()
                ? Text.of(
                        "The wall's weight and inertia, and Mononobe-Okabe earth pressure.",
                        "躯体の自重と慣性力、物部・岡部式による土圧を考慮します。")
                : Text.of("The wall's weight, and Coulomb earth pressure.", "躯体の自重とクーロン土圧を考慮します。");
        Text surcharge = loads.surcharge.nominal() > 0
                ? Text.of("The surcharge is part of the sliding wedge.", "上載荷重は土くさびの重量に含めます。")
                : Text.of("There is no surcharge.", "上載荷重はありません。");
        return kind.then(forces).then(surcharge);
    }

    private Check sliding() {
        Expr friction = wall.get(WallInputs.FOUNDATION).get(WallInputs.FRICTION);
        Expr resistance = Quantity.named("sliding_resistance", "R_H", KN_PER_M)
                .label("Friction under the base", "滑動抵抗力")
                .is(friction.times(loads.vertical));
        return limited(
                Check.of("sliding", Text.of("Sliding", "滑動"), resistance, loads.horizontal),
                WallInputs.SLIDING,
                LIMITS);
    }

    private Check eccentricity() {
        Expr share = situation.getOr(WallInputs.ECCENTRICITY_LIMIT, constant(1).over(loads.seismic ? 3 : 6));
        Expr allowed = Quantity.named("allowed_eccentricity", "e_a", M)
                .label("Allowed eccentricity", "許容偏心量")
                .is(share.times(body.baseWidth()));
        Expr size = Quantity.named("absolute_eccentricity", "e_0", M)
                .label("Size of the eccentricity", "偏心量の絶対値")
                .is(Expr.abs(loads.eccentricity));
        Check check = Check.of("eccentricity", Text.of("Eccentricity", "偏心量"), allowed, size)
                .asAllowable();
        return limited(check, WallInputs.ECCENTRICITY, basis(WallInputs.ECCENTRICITY_LIMIT));
    }

    /** Table 2.5 has no factor on moments. Any wall within its B/6 and B/3 has 1.5 and 1.2, so these add no demand. */
    private Check overturning() {
        Check check = Check.of("overturning", Text.of("Overturning", "転倒"), loads.resisting, loads.overturning);
        return limited(
                check,
                WallInputs.OVERTURNING,
                Text.of("Implied by the eccentricity limit of {0}", "{0} の許容偏心量から導かれる値", LIMITS));
    }

    private Check bearing() {
        Expr usual = wall.get(WallInputs.FOUNDATION).get(WallInputs.ALLOWABLE);
        Expr allowable = situation.getOr(WallInputs.ACTING_ALLOWABLE, loads.seismic ? usual.times(1.5) : usual);
        Expr peak = Quantity.named("base_pressure", "q_max", KPA)
                .label("Peak pressure under the base", "最大地盤反力度")
                .is(wall.get(WallInputs.PRESSURE).peak(loads.vertical, body.baseWidth(), loads.eccentricity));
        Check check = Check.of("bearing", Text.of("Bearing pressure", "支持力"), allowable, peak)
                .asAllowable();
        return limited(check, WallInputs.BEARING, basis(WallInputs.ACTING_ALLOWABLE));
    }

    private Text basis(Input<Variable> limit) {
        return situation.isGiven(limit) ? setInCase() : LIMITS;
    }

    private Check limited(Check check, Input<Double> factor, Text usualBasis) {
        Values required = situation.get(WallInputs.REQUIRED);
        return check.requiring(required.getOr(factor, loads.seismic ? 1.2 : 1.5))
                .clause(required.isGiven(factor) ? setInCase() : usualBasis);
    }

    private static Text setInCase() {
        return Text.of("Set in the case", "ケースでの指定");
    }

    private List<Text> warnings() {
        List<Text> warnings = new ArrayList<>();
        loads.pressure.whyUndefined().ifPresent(warnings::add);
        double half = body.baseWidth().nominal() / 2;
        if (Math.abs(loads.eccentricity.nominal()) >= half) {
            warnings.add(Text.of(
                    "The resultant lies outside the base (|e| = {0} m, B/2 = {1} m): the wall topples, and no base pressure"
                            + " can hold it.",
                    "合力が底面の外に出ています（|e| = {0} m、B/2 = {1} m）。擁壁は転倒し、釣り合う地盤反力は存在しません。",
                    Numbers.fixed(Math.abs(loads.eccentricity.nominal()), 3),
                    Numbers.fixed(half, 3)));
        }
        double phi =
                wall.get(WallInputs.BACKFILL).get(WallInputs.FRICTION_ANGLE).nominal();
        if (phi < 10 || phi > 55) {
            warnings.add(Text.of(
                    "A friction angle of {0}° is outside what backfill has; it is read in degrees.",
                    "せん断抵抗角 {0}° は裏込め土として考えにくい値です（単位は度です）。", phi));
        }

        double gamma = wall.get(WallInputs.BACKFILL).get(WallInputs.UNIT_WEIGHT).nominal();
        if (gamma < 8) {
            warnings.add(Text.of(
                    "A unit weight of {0} is lighter than any soil; it is read in kN/m³, not t/m³.",
                    "単位体積重量 {0} は土として軽すぎます（単位は t/m³ ではなく kN/m³ です）。", gamma));
        }
        if (body.backAngle().nominal() > 45) {
            warnings.add(Text.of(
                    "The back leans {0}° from the vertical. On a face so flat the fill does not slide along the wall as"
                            + " Coulomb's wedge assumes; check it with a virtual back too.",
                    "壁背面の傾きが鉛直から {0}° あります。これほど緩い面ではクーロンのくさびの仮定が成り立たないため、仮想背面でも照査してください。",
                    Numbers.fixed(body.backAngle().nominal(), 1)));
        }
        return warnings;
    }
}
