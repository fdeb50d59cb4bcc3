package org.dodai.bridge.internal.capacity;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.bridge.internal.pier.Edition;

/** The result for programs. */
record Data(Plan plan, Calibration found) {
    Fields fields() {
        Calibration.Statics statics = found.statics();
        Pushovers.Shears shears = statics.shears();
        Objective objective = found.objective();
        Calibration.Runs runs = found.runs();
        return Fields.builder()
                .put(
                        "gamma_I",
                        factor(
                                statics.shear(),
                                shears.pier().factors(),
                                trial -> Fields.builder()
                                        .put("pier", shears.pier().mean(trial).data())
                                        .put("piles", shears.piles().mean(trial).data())))
                .put(
                        "gamma_II",
                        factor(
                                statics.foundation(),
                                statics.foundations().factors(),
                                trial -> Fields.builder()
                                        .putAll(statics.foundations()
                                                .mean(trial)
                                                .data())))
                .put(
                        "gamma_III",
                        factor(
                                objective.least(),
                                objective.factors(),
                                trial -> Fields.builder()
                                        .put("objective", objective.at(trial))
                                        .put(
                                                "bridges",
                                                Value.list(objective.betas().get(trial), Beta::data))))
                .put("edition", Edition.JRA_2002.word())
                .put("design_pga_gal", 100 * plan.shocks().designLevel())
                .put("verification", betas(which -> found.mean(which).data()))
                .put("bridges", Value.list(found.bridges(), this::bridge))
                .put(
                        "runs",
                        Fields.builder()
                                .put("pushover_samples", runs.samples())
                                .put("pushover_samples_without_result", runs.unanswered())
                                .put("histories", runs.histories())
                                .put("histories_not_converged", runs.unconverged())
                                .put("histories_undefined", runs.undefined())
                                .put("histories_with_large_soil_strain", runs.strained())
                                .build())
                .build();
    }

    private static Fields factor(Found factor, List<Double> trials, IntFunction<Fields.Builder> atTrial) {
        Value list = Value.list(
                IntStream.range(0, trials.size()).boxed().toList(),
                trial -> Fields.builder()
                        .put("factor", trials.get(trial).doubleValue())
                        .putAll(atTrial.apply(trial).build())
                        .build());
        return Fields.builder().putAll(factor.data()).put("trials", list).build();
    }

    private static Fields betas(Function<Function<Calibration.Verified, Beta>, Fields> value) {
        Fields.Builder betas = Fields.builder()
                .put("pier_flexure_first", value.apply(Calibration.Verified::pierShear))
                .put("pile_flexure_first", value.apply(Calibration.Verified::pileShear))
                .put("pier_yields_first", value.apply(Calibration.Verified::foundation));
        for (Failure failure : Failure.values()) {
            betas.put(failure.word(), value.apply(bridge -> bridge.beta(failure)));
        }
        return betas.build();
    }

    private Fields bridge(Calibration.Verified bridge) {
        Design design = bridge.design();
        Sizes sizes = design.sizes();
        Fields.Builder fragilities = Fields.builder();
        bridge.fragilities().forEach((failure, fragility) -> fragilities.put(failure.word(), fragility(fragility)));
        fragilities.put(Failure.SHEAR.word(), shear(bridge.shear()));
        return Fields.builder()
                .put("ground", bridge.project().ground())
                .put("height", bridge.project().height())
                .put(
                        "pier",
                        member(sizes.pier(), design.pierShear(), design.pierCoefficient())
                                .put("ultimate_displacement", design.ultimateDisplacement())
                                .put("design_response", design.response())
                                .build())
                .put(
                        "piles",
                        member(sizes.pile(), design.pileShear(), design.foundationCoefficient())
                                .put("per_row", sizes.perRow())
                                .put("length", bridge.project().pileLength())
                                .build())
                .put("verification", betas(which -> which.apply(bridge).data()))
                .put("fragility", fragilities.build())
                .build();
    }

    private static Fields.Builder member(Sizes.Member member, double shearRatio, double coefficient) {
        return Fields.builder()
                .put("diameter", member.diameter())
                .put("steel_percent", 100 * member.steel())
                .put("hoop_percent", 100 * member.hoops())
                .put("shear_ratio", shearRatio)
                .put("yield_coefficient", coefficient);
    }

    private Fields shear(ShearRisk risk) {
        return Fields.builder()
                .put("intensities_gal", Value.list(plan.shocks().levels(), level -> new Value.Real(100 * level)))
                .put("probabilities", Value.list(risk.probabilities(), Value.Real::new))
                .put("annual_rate", risk.annualRate())
                .build();
    }

    private static Fields fragility(Fragility fragility) {
        Fields.Builder data = Fields.builder()
                .put(
                        "intensities_gal",
                        Value.list(fragility.stripes(), stripe -> new Value.Real(100 * stripe.acceleration())))
                .put("failures", Value.list(fragility.stripes(), stripe -> new Value.Whole(stripe.failures())));
        fragility
                .risk()
                .ifPresent(risk -> data.put("median_gal", 100 * risk.median())
                        .put("dispersion", risk.dispersion())
                        .put("annual_rate", risk.annualRate()));
        return data.build();
    }
}
