package org.dodai.retainingwall.internal;

import static org.dodai.api.Unit.KN_PER_M;
import static org.dodai.api.Unit.KN_PER_M3;
import static org.dodai.api.Unit.M;
import static org.dodai.api.graph.Expr.constant;
import static org.dodai.retainingwall.internal.Polygon.ZERO;

import java.util.Optional;
import java.util.function.Supplier;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Range;
import org.dodai.api.input.Values;
import org.dodai.soil.CrossSection;
import org.dodai.soil.Load;

/**
 * Still water on the two sides of a wall. The levels are above the base, and lie between it and the crest.
 *
 * @param onFaces whether the vertical part of the water's pressure on the faces counts
 */
record Water(Expr back, Expr front, Expr unitWeight, boolean onFaces) {
    private static final Input<Variable> BACK = Input.variable(
                    "back", "z_b", M, Range.from(0).to(30))
            .label("Water level behind, above the base", "背面水位（底面からの高さ）")
            .example(1);
    private static final Input<Variable> FRONT = Input.variable(
                    "front", "z_f", M, Range.from(0).to(30))
            .label("Water level in front, above the base", "前面水位（底面からの高さ）")
            .byDefault(0);
    private static final Input<Variable> UNIT_WEIGHT = Input.variable(
                    "unit_weight", "γ_w", KN_PER_M3, Range.from(9).to(13))
            .label("Unit weight of the water", "水の単位体積重量")
            .byDefault(9.8);
    private static final Input<Boolean> ON_FACES = Input.flag("weight_on_faces")
            .label("Whether water weighs on battered faces and the toe", "傾斜面・つま先版に作用する水圧の鉛直成分の考慮")
            .byDefault("true");
    static final Input<Values> INPUT = Input.group("water", BACK, FRONT, UNIT_WEIGHT, ON_FACES)
            .label("Water", "水位")
            .optional();

    static Water of(Values inputs, Expr wallHeight) {
        return new Water(
                level(
                        inputs,
                        BACK,
                        wallHeight,
                        Quantity.named("water_level_back", "h_wb", M).label("Depth of water behind", "背面の水深")),
                level(
                        inputs,
                        FRONT,
                        wallHeight,
                        Quantity.named("water_level_front", "h_wf", M).label("Depth of water in front", "前面の水深")),
                inputs.get(UNIT_WEIGHT),
                inputs.get(ON_FACES));
    }

    /** Declares the submerged unit weight of a soil. */
    static Input<Variable> submerged(String symbol) {
        return Input.variable(
                        "submerged_unit_weight",
                        symbol,
                        KN_PER_M3,
                        Range.above(0).to(30))
                .defaultRule("the unit weight less 9", "単位体積重量から 9 を引いた値")
                .unconfirmed();
    }

    /** Reads the submerged unit weight of a soil. Several soils have one, so a default takes the soil's prefix. */
    static Expr submerged(Values soil, Input<Variable> input, Expr unitWeight, String prefix) {
        Expr weight = soil.getOr(input, unitWeight.minus(9));
        if (weight.nominal() <= 0 || weight.nominal() >= unitWeight.nominal()) {
            soil.reject(
                    input,
                    Text.of(
                            "the submerged unit weight is {0} kN/m³; it must be above 0 and below the unit weight, {1} kN/m³.",
                            "水中単位体積重量が {0} kN/m³ です。0 を超え、単位体積重量 {1} kN/m³ 未満にしてください。",
                            weight.nominal(),
                            unitWeight.nominal()));
        }
        return weight instanceof Quantity usual
                ? Quantity.named(prefix + usual.name(), usual.symbol(), KN_PER_M3)
                        .label(usual.label().english(), usual.label().japanese())
                        .clause(usual.clause())
                        .is(usual.formula())
                : weight;
    }

    /** Returns a soil by its total weights, as slices take it. */
    static CrossSection.Soil soil(
            Optional<Water> water, Expr unitWeight, Supplier<Expr> submerged, Optional<Expr> cohesion, Expr phi) {
        return CrossSection.Soil.of(
                unitWeight,
                water.map(each -> submerged.get().plus(each.unitWeight)).orElse(unitWeight),
                cohesion.orElse(Expr.constant(0)),
                phi);
    }

    /** The same water against a stem, whose root is this far above the base. */
    Water above(Expr root) {
        return new Water(Expr.max(back.minus(root), ZERO), Expr.max(front.minus(root), ZERO), unitWeight, onFaces);
    }

    /** Returns the pressure under a point of the base. It changes evenly from the toe to the heel. */
    Expr upliftAt(Expr x, Expr width) {
        return unitWeight.times(front.plus(back.minus(front).times(x).over(width)));
    }

    Load uplift(Expr width) {
        Expr force = Quantity.named("uplift", "U", KN_PER_M)
                .label("Uplift", "揚圧力")
                .is(unitWeight.times(front.plus(back)).times(width).over(2));
        return new Load(
                Load.Direction.UP,
                force,
                unitWeight
                        .times(front.plus(back.times(2)))
                        .times(width.squared())
                        .over(6));
    }

    Load thrust(Load.Direction direction, Expr level, Quantity.Definition name) {
        return Load.of(direction, name.is(unitWeight.times(level.squared()).over(2)), level.over(3));
    }

    /** Westergaard's pressure of the free water between a bed and a level, on what stands above y = 0. */
    Load shaken(Expr kh, Expr level, Expr bed, Quantity.Definition name) {
        Expr depth = level.minus(bed);
        Expr wetted = Expr.min(depth, level);
        Expr force = kh.times(7)
                .times(unitWeight)
                .times(wetted)
                .times(Expr.sqrt(depth.times(wetted)))
                .over(12);
        return Load.of(
                Load.Direction.FORWARD,
                name.clause(Text.of("Westergaard", "ウェスターガード式"))
                        .is(Expr.when(wetted.above(constant(0)), force, constant(0))),
                level.minus(wetted.times(0.6)));
    }

    private static Expr level(Values inputs, Input<Variable> input, Expr wallHeight, Quantity.Definition name) {
        Expr level = inputs.get(input);
        if (level.nominal() > wallHeight.nominal()) {
            inputs.reject(
                    input,
                    Text.of(
                            "{0} m is above the crest; it must be at most {1} m.",
                            "{0} m は天端より高い値です。{1} m 以下にしてください。", level.nominal(), wallHeight.nominal()));
        }
        return name.is(Expr.min(Expr.max(level, ZERO), wallHeight));
    }
}
