package org.dodai.calibration.internal.combination;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.graph.Expr;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.dodai.api.model.Check;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.probability.Reliability;
import org.dodai.api.result.Result;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Execution;
import org.dodai.api.study.PartialFactors;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Assessor;
import org.dodai.calibration.internal.sizing.Checks;
import org.dodai.calibration.internal.sizing.Index;
import org.dodai.calibration.internal.sizing.PointInTime;
import org.dodai.calibration.internal.sizing.SizeSearch;
import org.dodai.calibration.internal.sizing.Sizing;
import org.dodai.calibration.internal.sizing.Trial;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Partial and combination factors from the design points of the load cases. */
@Component(service = Analysis.class)
public final class CombinationAnalysis implements Analysis {
    private static final double TOLERANCE = 1e-7;

    private final Reliability reliability;

    @Activate
    public CombinationAnalysis(@Reference Reliability reliability) {
        this.reliability = reliability;
    }

    @Override
    public String id() {
        return "combination-factors";
    }

    @Override
    public Text title() {
        return Text.of("Load combination factors", "荷重の組合せ係数");
    }

    @Override
    public Text description() {
        return Text.of(
                "Sizes the structure to the target β with each variable load leading in turn, and takes γ and ψ from the design points, by the"
                        + " coefficient method (Sørensen) and the matrix method (Caprani and Khan). It then designs with them and reports every case's β.",
                "変動荷重を順に主荷重として目標 β となる寸法を求め、設計点から γ と ψ を係数法（Sørensen）と行列法（Caprani・Khan）で定めます。さらにその係数で設計し、各ケースの β を示します。");
    }

    @Override
    public List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(Sizing.INPUTS);
        inputs.addAll(List.of(
                Checks.INPUT,
                Assessor.TARGET,
                PointInTime.INPUT,
                reliability.method().byDefault("form")));
        return inputs;
    }

    @Override
    public Task prepare(Study study, Values options) {
        Sizing sizing = Sizing.read(options);
        Checks checks = Checks.read(study, options);
        if (checks.in(study.model()).size() > 1) {
            throw new InputException(Text.of(
                    "factors belong to one limit state; name one under checks.",
                    "係数は限界状態ごとに定まります。checks に 1 つだけ指定してください。"));
        }
        PointInTime loads = PointInTime.read(study, options.get(PointInTime.INPUT));
        sizing.validate(study, size -> size);
        Work work = new Work(
                study, sizing, Assessor.of(reliability, options, checks, false), loads, options.get(Assessor.TARGET));
        return work::run;
    }

    private record Work(Study study, Sizing sizing, Assessor assessor, PointInTime loads, double target) {
        Result run(Execution execution) {
            List<LoadCase> cases = new ArrayList<>();
            for (String leading : loads.cases()) {
                double share = 0.9 / loads.cases().size();
                cases.add(calibrate(leading, execution.part(cases.size() * share, (cases.size() + 1) * share)));
            }
            CombinationFactors factors = new CombinationFactors(cases);
            CombinationReport report = new CombinationReport(sizing, cases, factors);
            report.method(
                    "coefficient",
                    Text.of("Coefficient method", "係数法"),
                    verify(factors, factors.byCoefficients(), execution.part(0.9, 0.9)));
            factors.byMatrix()
                    .ifPresentOrElse(
                            psi -> report.method(
                                    "matrix",
                                    Text.of("Matrix method", "行列法"),
                                    verify(factors, psi, execution.part(0.95, 0.95))),
                            report::withoutMatrix);
            return report.build();
        }

        private LoadCase calibrate(String leading, Execution execution) {
            Trial<LoadCase> found =
                    solve(Text.of("the target β with {0} leading", "{0} を主荷重とする目標 β", leading), (size, sized) -> {
                        List<RandomVariable> variables = loads.variables(sized, leading);
                        Index index = assessor.assess(sized, variables, execution.part(0, 0));
                        Check check = assessor.checks()
                                .in(sized.model())
                                .values()
                                .iterator()
                                .next();
                        return assessor.against(
                                target, size, index, new LoadCase(leading, size, check, variables, index));
                    });
            execution.progress(1);
            if (found.get().index().assessment().designPoint().isEmpty()) {
                throw new InputException(Text.of(
                        "factors come from a design point, which this method does not find; use form.",
                        "係数は設計点から求めますが、この手法では設計点が得られません。form を使ってください。"));
            }
            return found.get();
        }

        /** Designs to every combination, and finds the β of each load case at the size that governs. */
        private CombinationReport.Verified verify(
                CombinationFactors factors, Map<String, Double> psi, Execution execution) {
            List<Trial<Study>> designs = new ArrayList<>();
            for (String leading : loads.cases()) {
                Map<String, Expr> combination = new LinkedHashMap<>();
                factors.governing()
                        .forEach((name, factor) -> combination.put(
                                name,
                                Expr.constant(factor
                                        * (name.equals(leading) ? 1 : Math.max(0, psi.getOrDefault(name, 1.0))))));
                designs.add(solve(
                        Text.of("the combination with {0} leading", "{0} を主荷重とする組合せ", leading), (size, sized) -> {
                            Check check = assessor.checks()
                                    .in(PartialFactors.apply(sized.model(), combination))
                                    .values()
                                    .iterator()
                                    .next();
                            return Trial.of(size, Checks.room(check), sized);
                        }));
            }
            Trial<Study> governing = Collections.max(
                    designs, Comparator.comparingDouble(each -> sizing.largest() ? -each.size() : each.size()));
            List<Index> indices = loads.cases().stream()
                    .map(leading ->
                            assessor.assess(governing.get(), loads.variables(governing.get(), leading), execution))
                    .toList();
            return new CombinationReport.Verified(
                    psi, designs.stream().map(Trial::size).toList(), governing.size(), indices);
        }

        private <T> Trial<T> solve(Text aim, BiFunction<Double, Study, Trial<T>> judge) {
            SizeSearch.Outcome<T> outcome = new SizeSearch<T>(
                            sizing, size -> sizing.attempt(study, size, sized -> judge.apply(size, sized)))
                    .continuous(TOLERANCE);
            if (!outcome.isAtLimit()) {
                throw new InputException(Text.of(
                                "no value of {0} in the range {1} to {2} just meets {3}.",
                                "{1}～{2} の範囲に、{3}をちょうど満たす {0} がありません。", sizing.path(), sizing.low(), sizing.high(), aim)
                        .then(outcome.before().orElse(outcome.found()).obstacle()));
            }
            return outcome.found();
        }
    }
}
