package org.dodai.bridge.internal.structure;

import static org.dodai.api.Unit.KN;
import static org.dodai.api.Unit.M;
import static org.dodai.api.Unit.M2;
import static org.dodai.bridge.internal.pier.Specifications.inKpa;
import static org.dodai.bridge.internal.pier.Specifications.inSquareMetres;

import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.bridge.internal.model.PileGroup;
import org.dodai.bridge.internal.model.SpringRules;
import org.dodai.bridge.internal.pier.Specifications;
import org.dodai.bridge.internal.pier.TableKernel;
import org.dodai.bridge.internal.section.Lookup;

/** The inputs of a footing on piles, and the closed forms of its weight and axial springs. {@link AxialCapacity} has the same as numbers. */
final class FoundationTerms {
    static final Text PART_IV = Text.of("JRA Part IV", "道路橋示方書 IV");

    final Values piles;
    final Values springs;
    final Values factors;
    final Strata strata;
    final double length;
    final double headDepth;
    final int rows;
    final int perRow;
    final int barCount;
    final Expr diameter;
    final Expr spacing;
    final Expr spacingAcross;
    final Expr thickness;
    final Expr edge;
    final Expr concrete;
    final Expr modulus;
    final Expr barYield;
    final Expr hoopYield;
    final Expr steelArea;
    final Expr cover;
    final Expr hoopArea;
    final Expr hoopSpacing;
    final Expr groupFactor;
    final Expr footingWeight;
    final Expr axialStiffness;
    final Expr pushGround;
    final Expr pushBody;
    final Expr pullGround;
    final Expr pullBody;
    final Expr pushLimit;
    final Expr pullLimit;

    FoundationTerms(Values inputs) {
        piles = inputs.get(FoundationInputs.PILES);
        springs = piles.get(FoundationInputs.SPRINGS);
        factors = piles.get(FoundationInputs.MODEL_FACTORS);
        Values footing = inputs.get(FoundationInputs.FOOTING);
        Values bars = piles.get(FoundationInputs.BARS);
        Values hoops = piles.get(FoundationInputs.HOOPS);
        length = piles.get(FoundationInputs.LENGTH);
        headDepth = piles.get(FoundationInputs.HEAD_DEPTH);
        rows = (int) Math.max(1, piles.get(FoundationInputs.ROWS));
        perRow = (int) Math.max(1, piles.get(FoundationInputs.PER_ROW));
        barCount = (int) Math.max(6, bars.get(FoundationInputs.BAR_COUNT));
        diameter = piles.get(FoundationInputs.DIAMETER);
        spacing = piles.getOr(FoundationInputs.SPACING, diameter.times(2.5));
        spacingAcross = piles.getOr(FoundationInputs.SPACING_ACROSS, spacing);
        thickness = footing.get(FoundationInputs.THICKNESS);
        edge = footing.getOr(FoundationInputs.EDGE, diameter);
        concrete = piles.get(FoundationInputs.CONCRETE);
        modulus = Quantity.named("pile_modulus", "E_p", Specifications.MPA)
                .label("Modulus of the piles' concrete", "杭のコンクリートのヤング係数")
                .is(new TableKernel(Lookup.CONCRETE_MODULUS, "σck (MPa)", "Ec (MPa)", Specifications.MPA).at(concrete));
        barYield = piles.get(FoundationInputs.STEEL);
        hoopYield = hoops.getOr(FoundationInputs.HOOP_STEEL, barYield);
        steelArea = Quantity.named("pile_steel_area", "A_s,p", M2)
                .label("Area of the main bars of a pile", "杭の軸方向鉄筋の総断面積")
                .is(inSquareMetres(bars.get(FoundationInputs.BAR_AREA).times(barCount)));
        cover = bars.get(FoundationInputs.COVER);
        hoopArea = hoops.get(FoundationInputs.HOOP_AREA);
        hoopSpacing = hoops.get(FoundationInputs.HOOP_SPACING);
        groupFactor = lateral() == SpringRules.Lateral.DANG
                ? springs.getOr(FoundationInputs.GROUP_FACTOR, Expr.constant(SpringRules.DEFAULT.groupFactor()))
                : Expr.constant(1);
        strata = new Strata(inputs, headDepth, headDepth + length);
        footingWeight = Quantity.named("footing_weight", "W_F", KN)
                .label("Weight of the footing", "フーチングの重量")
                .is(concreteWeight()
                        .times(thickness)
                        .times(spacing.times(rows - 1).plus(edge.times(2)))
                        .times(spacingAcross.times(perRow - 1).plus(edge.times(2))));
        Expr area = Quantity.named("pile_area", "A_p", M2)
                .label("Area of a pile", "杭の断面積")
                .is(diameter.squared().times(Math.PI).over(4));
        Expr reach = Expr.constant(length, M);
        Expr usual = reach.over(diameter)
                .times(0.031)
                .minus(0.15)
                .times(area)
                .times(inKpa(modulus))
                .over(reach);
        axialStiffness = Quantity.named("axial_spring", "K_V", Unit.KN_PER_M)
                .label("Axial spring of one pile", "杭 1 本の軸方向ばね定数")
                .clause(PART_IV)
                .is(factored(FoundationInputs.AXIAL_FACTOR, springs.getOr(FoundationInputs.AXIAL_STIFFNESS, usual)));
        Expr shaft = shaft();
        pushGround = factored(FoundationInputs.PUSH_FACTOR, pushResistance(area, shaft));
        pullGround = factored(
                FoundationInputs.PULL_FACTOR, springs.getOr(FoundationInputs.PULL, shaft.plus(buoyantWeight(area))));
        pullBody = inKpa(barYield).times(steelArea);
        pushBody = inKpa(concrete).times(0.85).times(area).plus(pullBody);
        pushLimit = Quantity.named("push_limit", "P_NU", KN)
                .label("Push limit of one pile", "押込み支持力の上限値")
                .clause(PART_IV)
                .is(Expr.min(pushGround, pushBody));
        pullLimit = Quantity.named("pull_limit", "P_TU", KN)
                .label("Pull limit of one pile", "引抜き抵抗力の上限値")
                .clause(PART_IV)
                .is(Expr.min(pullGround, pullBody));
    }

    SpringRules.Lateral lateral() {
        return springs.get(FoundationInputs.LATERAL);
    }

    int cells() {
        return PileGroup.cellsFor(length, springs.get(FoundationInputs.CELL));
    }

    Expr factor(Input<Variable> input) {
        return factors.find(input).map(Expr.class::cast).orElse(Expr.constant(1));
    }

    /** Applies a model factor if the case has one, so that a plain check shows the plain formula. */
    private Expr factored(Input<Variable> factor, Expr value) {
        return factors.find(factor).map(given -> given.times(value)).orElse(value);
    }

    private Expr shaft() {
        List<Expr> parts = strata.besidePiles().stream()
                .map(layer -> layer.friction().times(Expr.constant(layer.besidePiles(), M)))
                .toList();
        return Quantity.named("shaft_resistance", "R_f", KN)
                .label("Skin friction on one pile", "杭 1 本の周面摩擦力")
                .clause(PART_IV)
                .is(
                        parts.isEmpty()
                                ? Expr.constant(Double.NaN, KN)
                                : diameter.times(Math.PI).times(Expr.sum(parts)));
    }

    private Expr pushResistance(Expr area, Expr shaft) {
        if (springs.isGiven(FoundationInputs.PUSH)) {
            return springs.get(FoundationInputs.PUSH);
        }
        Expr pressure = springs.getOr(
                FoundationInputs.TIP_RESISTANCE, Expr.constant(SpringRules.DEFAULT.tipResistance(), Unit.KPA));
        return springs.getOr(FoundationInputs.PUSH, pressure.times(area).plus(shaft));
    }

    private Expr buoyantWeight(Expr area) {
        Expr uplift = strata.ground.porePressure(headDepth + length).minus(strata.ground.porePressure(headDepth));
        return Quantity.named("pile_weight", "W_p′", KN)
                .label("Buoyant weight of one pile", "杭 1 本の有効重量")
                .is(area.times(concreteWeight().times(Expr.constant(length, M)).minus(uplift)));
    }

    private static Expr concreteWeight() {
        return Expr.constant(PileGroup.UNIT_WEIGHT, Unit.KN_PER_M3);
    }
}
