package org.dodai.bridge.internal.pier;

import static org.dodai.api.Unit.KN;
import static org.dodai.api.Unit.M2;
import static org.dodai.api.Unit.ONE;
import static org.dodai.bridge.internal.pier.Specifications.MPA;
import static org.dodai.bridge.internal.pier.Specifications.clause;
import static org.dodai.bridge.internal.pier.Specifications.inSquareMetres;

import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.bridge.internal.section.Hoops;
import org.dodai.bridge.internal.section.Layout;
import org.dodai.bridge.internal.section.Lookup;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.Section;

/** The inputs of a pier, and the formulas that do not depend on the ground motion. Read it once for all situations. */
public final class PierTerms {
    /** The unit weight of reinforced concrete, in kN/m³. */
    public static final double UNIT_WEIGHT = 24.5;

    final Values constants;
    final Geometry geometry;
    final Expr concrete;
    final Expr modulus;
    final Expr barYield;
    final Expr hoopYield;
    final Expr steelArea;
    final Expr hoopArea;
    final Expr hoopSpacing;
    final Expr hoopLength;
    final double hoopLegs;
    final Expr hoopRatio;
    final Expr peakStress;
    final Expr peakStrain;
    final Expr axialForce;
    private final Values modelFactors;
    private final Expr height;
    private final Expr superstructureWeight;
    private final Expr pierWeight;

    private PierTerms(Values inputs) {
        Values section = inputs.get(SectionInputs.SECTION);
        Values hoops = section.get(SectionInputs.HOOPS);
        constants = inputs.get(PierInputs.CONSTANTS);
        modelFactors = inputs.get(PierInputs.MODEL_FACTORS);
        geometry = SectionInputs.geometry(section);
        Layout layout = geometry.nominal();
        height = inputs.get(PierInputs.HEIGHT);
        superstructureWeight = inputs.get(PierInputs.SUPERSTRUCTURE);
        pierWeight = inputs.getOr(
                PierInputs.PIER_WEIGHT,
                Expr.constant(UNIT_WEIGHT, Unit.KN_PER_M3)
                        .times(geometry.area())
                        .times(height));
        axialForce = Quantity.named("axial_force", "N", KN)
                .label("Axial force at the base", "基部の軸力")
                .is(superstructureWeight.plus(pierWeight));
        concrete = inputs.get(PierInputs.CONCRETE);
        modulus = constants.getOr(
                PierInputs.MODULUS,
                new TableKernel(Lookup.CONCRETE_MODULUS, "σck (MPa)", "Ec (MPa)", MPA).at(concrete));
        barYield = inputs.get(PierInputs.STEEL);
        hoopYield = inputs.getOr(PierInputs.HOOP_STEEL, barYield);
        steelArea = Quantity.named("steel_area", "A_s", M2)
                .label("Area of the main bars", "軸方向鉄筋の総断面積")
                .is(inSquareMetres(section.get(SectionInputs.BARS)
                        .get(SectionInputs.BAR_AREA)
                        .times(layout.barCount())));
        hoopArea = Quantity.named("hoop_area", "A_h", M2)
                .label("Area of one hoop bar", "帯鉄筋 1 本の断面積")
                .is(inSquareMetres(hoops.get(SectionInputs.HOOP_AREA)));
        hoopSpacing = hoops.get(SectionInputs.SPACING);
        hoopLength = hoops.getOr(SectionInputs.EFFECTIVE_LENGTH, geometry.longestCore());
        hoopLegs = hoops.get(SectionInputs.LEGS);
        hoopRatio = clause("hoop_ratio", "ρ_s", ONE)
                .label("Volumetric ratio of the hoops", "横拘束鉄筋の体積比")
                .is(Expr.min(hoopArea.times(4).over(hoopSpacing.times(hoopLength)), Expr.constant(Hoops.MOST_RATIO)));
        peakStress = clause("confined_strength", "σ_cc", MPA)
                .label("Strength of the confined concrete", "横拘束されたコンクリートの強度")
                .is(concrete.plus(confinement(3.8, layout.strengthConfinement())));
        peakStrain = clause("peak_strain", "ε_cc", ONE)
                .label("Strain at that strength", "最大圧縮応力時のひずみ")
                .is(Expr.constant(0.002)
                        .plus(confinement(0.033, layout.strainConfinement()).over(concrete)));
    }

    /** Reads the keys of {@link PierInputs}, and refuses those that do not go together. */
    public static PierTerms read(Values inputs) {
        PierTerms pier = new PierTerms(inputs);
        double secant = pier.peakStress.nominal() / pier.peakStrain.nominal();
        if (pier.modulus.nominal() <= secant) {
            inputs.reject(
                    PierInputs.CONCRETE,
                    Text.of(
                            "with a modulus of {0} MPa the concrete cannot reach its confined strength. Give constants.concrete_modulus_mpa above {1}.",
                            "ヤング係数 {0} MPa ではコンクリートが横拘束時の強度に達しません。constants.concrete_modulus_mpa を {1} より大きくしてください。",
                            pier.modulus.nominal(),
                            Numbers.brief(secant, 5)));
        }
        if (pier.height.nominal() < pier.geometry.depth().nominal()) {
            inputs.reject(
                    PierInputs.HEIGHT,
                    Text.of(
                            "{0} m is less than the depth of the section, {1} m. That is a wall or a block, and no column.",
                            "{0} m は断面の高さ {1} m より小さく、柱として扱えません。",
                            pier.height.nominal(),
                            pier.geometry.depth().nominal()));
        }
        return pier;
    }

    public Expr height() {
        return height;
    }

    public Expr superstructureWeight() {
        return superstructureWeight;
    }

    public Expr pierWeight() {
        return pierWeight;
    }

    /** Returns the pier at nominal values. */
    public Pier nominal() {
        Section section = new Section(
                geometry.nominal(),
                steelArea.nominal(),
                new Hoops(hoopArea.nominal(), hoopSpacing.nominal(), hoopLength.nominal(), hoopLegs),
                new Materials(concrete.nominal(), modulus.nominal(), barYield.nominal(), hoopYield.nominal()));
        return new Pier(section, height.nominal(), superstructureWeight.nominal(), pierWeight.nominal());
    }

    /** Applies a model factor if the case has one, so that a plain check shows the plain formula. */
    Expr factored(Input<Variable> factor, Expr value) {
        return modelFactors.find(factor).map(given -> given.times(value)).orElse(value);
    }

    private Expr confinement(double coefficient, double shapeFactor) {
        Expr factor = shapeFactor == 1
                ? Expr.constant(coefficient)
                : Expr.constant(shapeFactor).times(coefficient);
        return factor.times(hoopRatio).times(hoopYield);
    }
}
