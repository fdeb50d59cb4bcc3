package org.dodai.calibration.internal.bias;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.study.Execution;

/** All that is found of one set of measurements: the whole table, or a group of it. */
record Statistics(
        Measurements tests,
        List<Fitted> fits,
        Optional<Tail> tail,
        Optional<Dependence> dependence,
        Bootstrap.Spreads spreads) {
    /** A fit to all the values, with how well it fits. */
    record Fitted(Fit fit, double logLikelihood, Optional<AndersonDarling> test) {
        boolean isRejected() {
            return test.filter(found -> found.p() < Dependence.SIGNIFICANT).isPresent();
        }
    }

    static Statistics of(Measurements tests, Optional<Tail.Request> tail, Bootstrap bootstrap, Execution execution) {
        execution.progress(0);
        Sample sample = tests.sample();
        List<Fitted> fits = Stream.of(Family.values())
                .flatMap(family -> Fit.of(family, sample).stream())
                .map(fit -> new Fitted(fit, fit.logLikelihood(sample), AndersonDarling.of(fit, sample)))
                .toList();
        return new Statistics(
                tests,
                fits,
                tail.flatMap(request -> request.of(sample)),
                Dependence.of(tests),
                bootstrap.of(sample, execution));
    }

    Sample sample() {
        return tests.sample();
    }

    double cov() {
        return sample().sd() / sample().mean();
    }

    Fields.Builder data() {
        DoubleSummaryStatistics range = sample().values().summaryStatistics();
        Fields.Builder data = Fields.builder()
                .put("n", sample().size())
                .put("lower_bounds", sample().bounds().length)
                .put("mean", sample().mean())
                .put("sd", sample().sd())
                .put("cov", cov())
                .put("min", range.getMin())
                .put("max", range.getMax());
        spreads.sample().ifPresent(spread -> data.put("intervals", spread.data()));
        for (Fitted fitted : fits) {
            Family family = fitted.fit().family();
            Fields.Builder fit = fitted.fit().data().put("log_likelihood", fitted.logLikelihood());
            fitted.test().ifPresent(test -> fit.put("anderson_darling", test.data()));
            spread(family).ifPresent(spread -> fit.put("intervals", spread.data()));
            data.put(family.key(), fit.build());
        }
        tail.ifPresent(found -> data.put("tail", found.data()));
        dependence.ifPresent(found -> data.put("dependence", found.data()));
        return data;
    }

    Optional<Bootstrap.Spread> spread(Family family) {
        return Optional.ofNullable(spreads.fits().get(family));
    }

    List<Text> warnings(boolean tailAsked) {
        List<Text> warnings = new ArrayList<>();
        int exact = sample().exact().length;
        if (exact < Fit.LEAST_VALUES) {
            return List.of(Text.of(
                    "Too few rows for a fit: {0}, lower bounds aside, where it needs 3. One row has no scatter either.",
                    "当てはめには行が少なすぎます（下限値を除いて {0} 行、必要なのは 3 行）。1 行ではばらつきも求められません。", exact));
        }
        if (!Fit.scatters(sample().exact())) {
            return List.of(Text.of(
                    "The biases are all the same, so no distribution is fitted.", "バイアスがすべて同じ値のため、分布は当てはめていません。"));
        }
        if (sample().size() < AndersonDarling.LEAST_VALUES) {
            warnings.add(Text.of(
                    "With only {0} rows the statistics are rough, and too few to test the fit or the dependence on the prediction, which need 8.",
                    "{0} 行しかないため統計量は粗く、適合度と予測値への依存性は検定していません（8 行以上が必要です）。", sample().size()));
        }
        if (sample().exact()[0] == 0) {
            warnings.add(Text.of(
                    "A measured value is 0, so there is no lognormal fit to all the values.",
                    "実測値に 0 があるため、全データへの対数正規分布の当てはめはありません。"));
        } else if (fits.size() < Family.values().length) {
            warnings.add(Text.of(
                    "A distribution could not be fitted to these values, and is left out.", "当てはめが求まらなかった分布は省いています。"));
        }
        if (!fits.isEmpty() && fits.stream().allMatch(Fitted::isRejected) && tail.isEmpty()) {
            warnings.add(Text.of(
                    "The Anderson–Darling test rejects every fit at 5%. Look at the probability plot, and try group_by or a fit to the tail.",
                    "Anderson–Darling 検定（有意水準 5%）でどの分布も棄却されます。確率紙を確認し、group_by や裾への当てはめを検討してください。"));
        }
        if (tailAsked && tail.isEmpty()) {
            warnings.add(
                    Text.of("The tail has too few different values to be fitted.", "裾に異なる値が少なすぎるため、裾への当てはめはありません。"));
        }
        if (spreads.sample().isPresent()
                && !sample().isComplete()
                && spreads.fits().size() < fits.size()) {
            warnings.add(Text.of(
                    "Too many resamples could not be fitted, so a fit has no intervals.",
                    "当てはめのできない再標本が多いため、信頼区間のない分布があります。"));
        }
        dependence.flatMap(Dependence::warning).ifPresent(warnings::add);
        return warnings;
    }
}
