package org.dodai.pile.internal.derive;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;

/** The result of one unit resistance, for programs. */
final class ResistanceData {
    private ResistanceData() {}

    static Fields of(Derivation derivation, List<Trial> trials, Optional<Trial> chosen) {
        UnitResistance component = trials.get(0).component();
        Loading loading = derivation.loading();
        Summary resistance = component.resistance();
        Fields.Builder slopes = Fields.builder();
        for (OriginSlope slope : OriginSlope.values()) {
            slopes.put(slope.word().replace('-', '_'), slope.of(component.points()));
        }
        double beta = chosen.map(trial -> loading.lognormal(trial).nominal()).orElse(Double.NaN);
        return Fields.builder()
                .put("n", component.points().size())
                .put(
                        "resistance",
                        Fields.builder()
                                .put("mean", resistance.mean())
                                .put("sd", resistance.sd())
                                .put("cov", resistance.cov())
                                .put("residual_sd", component.residualSd())
                                .build())
                .putAll(byPiece(
                        component,
                        i -> Fields.builder()
                                .put("regression", regression(component.pieces().get(i)))
                                .put(
                                        "formula",
                                        chosen.<Value>map(trial ->
                                                        trial.lines().get(i).data())
                                                .orElse(new Value.Real(Double.NaN)))
                                .build()))
                .put("observed_exceedance", chosen.map(Trial::observed).orElse(Double.NaN))
                .put("beta", beta)
                .put("pf", Gauss.cdf(-beta))
                .put(
                        "beta_normal",
                        chosen.map(trial -> loading.normal(trial).nominal()).orElse(Double.NaN))
                .put(
                        "beta_slopes",
                        chosen.map(trial -> loading.fromSlopes(trial).nominal()).orElse(Double.NaN))
                .put(
                        "beta_scatter",
                        chosen.map(trial -> loading.fromScatter(trial).nominal())
                                .orElse(Double.NaN))
                .put("origin_slopes", slopes.build())
                .put("trials", Value.list(trials, trial -> trial(derivation, trial)))
                .build();
    }

    private static Fields regression(Piece piece) {
        return Fields.builder()
                .putAll(piece.regression().mean().data())
                .putAll(piece.regression().scatterData())
                .build();
    }

    private static Fields trial(Derivation derivation, Trial trial) {
        return Fields.builder()
                .put("k", trial.k())
                .putAll(byPiece(
                        trial.component(),
                        i -> Fields.builder()
                                .put("formula", trial.lines().get(i).data())
                                .build()))
                .put("exceedance", Gauss.cdf(trial.k()))
                .put("observed_exceedance", trial.observed())
                .put("mean_load", derivation.loading().mean(trial))
                .put(
                        "betas",
                        Value.list(
                                derivation.loadCovs(),
                                cov -> Fields.builder()
                                        .put("load_cov", cov.doubleValue())
                                        .put(
                                                "beta",
                                                derivation
                                                        .loadingWith(cov)
                                                        .lognormal(trial)
                                                        .nominal())
                                        .put(
                                                "beta_normal",
                                                derivation
                                                        .loadingWith(cov)
                                                        .normal(trial)
                                                        .nominal())
                                        .build()))
                .build();
    }

    /** Gives the fields of a single line as they are, and those of several under {@code pieces}. */
    private static Fields byPiece(UnitResistance component, IntFunction<Fields> fields) {
        List<Piece> pieces = component.pieces();
        if (pieces.size() == 1) {
            return fields.apply(0);
        }
        return Fields.builder()
                .put(
                        "pieces",
                        Value.list(
                                IntStream.range(0, pieces.size()).boxed().toList(),
                                i -> Fields.builder()
                                        .put(
                                                "up_to",
                                                i + 1 < pieces.size()
                                                        ? pieces.get(i).end()
                                                        : component.range().getMax())
                                        .put("n", pieces.get(i).points().size())
                                        .putAll(fields.apply(i))
                                        .build()))
                .build();
    }
}
