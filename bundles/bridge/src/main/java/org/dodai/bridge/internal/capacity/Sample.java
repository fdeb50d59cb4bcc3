package org.dodai.bridge.internal.capacity;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.dodai.bridge.internal.model.Bridge;
import org.dodai.bridge.internal.model.BridgeModel;
import org.dodai.bridge.internal.model.FoundationFactors;
import org.dodai.bridge.internal.model.Site;
import org.dodai.bridge.internal.pier.ModelFactors;
import org.dodai.bridge.internal.pier.Pier;
import org.dodai.bridge.internal.section.Materials;
import org.dodai.bridge.internal.section.Section;

/** One draw of every random variable. It turns any design of a bridge into that bridge as it might be built. */
final class Sample {
    private record Strengths(double concrete, double bars, double hoops) {
        Section of(Section section) {
            Materials nominal = section.materials();
            return section.withMaterials(Materials.of(
                    concrete * nominal.concreteStrength(), bars * nominal.barYield(), hoops * nominal.hoopYield()));
        }
    }

    private final Strengths pier;
    private final Strengths piles;
    private final double weight;
    private final ModelFactors pierFactors;
    private final FoundationFactors foundationFactors;
    private final double shock;
    private final Site site;

    Sample(Scatter scatter, NormalizedGaussianSampler normal, Site nominalSite) {
        ToDoubleFunction<Uncertainty> draw = variable -> scatter.of(variable).at(normal.sample());
        pier = strengths(draw);
        piles = strengths(draw);
        weight = draw.applyAsDouble(Uncertainty.SUPERSTRUCTURE_WEIGHT);
        pierFactors = new ModelFactors(
                draw.applyAsDouble(Uncertainty.FLEXURE),
                draw.applyAsDouble(Uncertainty.SHEAR),
                draw.applyAsDouble(Uncertainty.ULTIMATE_DISPLACEMENT));
        double axialLimit = draw.applyAsDouble(Uncertainty.AXIAL_LIMIT);
        foundationFactors = new FoundationFactors(
                draw.applyAsDouble(Uncertainty.FLEXURE),
                draw.applyAsDouble(Uncertainty.SHEAR),
                draw.applyAsDouble(Uncertainty.LATERAL_STIFFNESS) * draw.applyAsDouble(Uncertainty.GROUP_FACTOR),
                draw.applyAsDouble(Uncertainty.LIMIT_PRESSURE),
                draw.applyAsDouble(Uncertainty.AXIAL_STIFFNESS),
                axialLimit,
                axialLimit);
        shock = normal.sample();
        site = nominalSite.scaled(layer -> draw.applyAsDouble(Uncertainty.N_VALUE));
    }

    Site site() {
        return site;
    }

    /** Returns the factor on a motion's amplitude. */
    double amplitude(double dispersion) {
        return Math.exp(dispersion * shock);
    }

    BridgeModel of(Bridge design) {
        Pier column = design.pier();
        return BridgeModel.of(design.withPier(new Pier(
                        pier.of(column.section()),
                        column.height(),
                        weight * column.superstructureWeight(),
                        column.pierWeight()))
                .withPiles(design.piles().withSection(piles.of(design.piles().section())))
                .withSite(site)
                .withFactors(pierFactors, foundationFactors));
    }

    private static Strengths strengths(ToDoubleFunction<Uncertainty> draw) {
        return new Strengths(
                draw.applyAsDouble(Uncertainty.CONCRETE_STRENGTH),
                draw.applyAsDouble(Uncertainty.STEEL_YIELD),
                draw.applyAsDouble(Uncertainty.STEEL_YIELD));
    }
}
