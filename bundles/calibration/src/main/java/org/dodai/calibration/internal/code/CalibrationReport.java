package org.dodai.calibration.internal.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.result.Block;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Assessor;
import org.dodai.calibration.internal.sizing.Sizing;

/** Writes up a calibration: the present rule, the optimum and the rounded factors, side by side. */
final class CalibrationReport {
    private static final int MOST_WARNINGS = 6;

    private final Study study;
    private final Sizing sizing;
    private final Rule rule;
    private final Assessor assessor;
    private final Result.Builder result = Result.builder();
    private final List<Stage> stages = new ArrayList<>();
    private double target;
    private Optional<Double> floor = Optional.empty();

    CalibrationReport(Study study, Sizing sizing, Rule rule, Assessor assessor) {
        this.study = study;
        this.sizing = sizing;
        this.rule = rule;
        this.assessor = assessor;
    }

    void warn(Text warning) {
        result.warn(warning);
    }

    void aim(double beta, boolean given, Optional<Double> least) {
        target = beta;
        floor = least;
        Block aim = new Block.Paragraph((given
                        ? Text.of("The target β is {0}.", "目標 β は {0} です。", beta)
                        : Text.of(
                                "The target β is {0}, the weighted mean under the present rule.",
                                "目標 β は、現行規定による加重平均の {0} です。", Numbers.fixed(beta, 3)))
                .then(Text.of(
                        "Method for β: {0}.",
                        "β の算定法: {0}。", assessor.method().extension().title())));
        result.add(aim).summarise(aim);
    }

    void present(List<Designed> designs) {
        stages.add(new Stage(Stage.PRESENT, Text.of("Present rule", "現行規定"), new double[0], designs));
    }

    void calibrated(double[] factors, List<Designed> designs) {
        stages.add(new Stage(
                "",
                factors.length == 0 ? Text.of("Given factors", "指定の係数") : Text.of("Calibrated", "最適値"),
                factors,
                designs));
        for (int i = 0; i < factors.length; i++) {
            FreeFactor factor = rule.free().get(i);
            if (factor.isOnBound(factors[i])) {
                warn(Text.of(
                        "The factor {0} ends on the bound of its range, at {1}, so the optimum lies beyond it. Widen the range under free, or fix the factor.",
                        "係数 {0} が範囲の端の {1} で止まりました。最適値は範囲の外にあります。free で範囲を広げるか、係数を固定してください。",
                        rule.label(study, factor.name()),
                        factors[i]));
            }
        }
    }

    void rounded(double[] factors, List<Designed> designs) {
        stages.add(new Stage("rounded", Text.of("Rounded", "丸めた値"), factors, designs));
    }

    Result build() {
        Fields.Builder data = Fields.builder()
                .put("size", sizing.path())
                .put("target_beta", target)
                .put("method", assessor.method().extension().id());
        for (Stage stage : stages) {
            if (stage.key().isEmpty()) {
                data.putAll(data(stage));
            } else {
                data.put(stage.key(), data(stage));
            }
        }
        warnOfDesigns();
        stages.stream()
                .flatMap(stage -> stage.designs().stream())
                .flatMap(design -> design.demands().note().stream())
                .distinct()
                .map(Block.Paragraph::new)
                .forEach(note -> result.add(note).summarise(note));
        CalibrationView view = new CalibrationView(sizing, stages, target, floor);
        if (!rule.factors().isEmpty()) {
            Table factors = view.factorTable(this::factors);
            result.add(factors).summarise(factors);
        }
        return result.add(view.spreadTable())
                .summarise(view.spreadTable())
                .add(view.plot())
                .add(view.memberTable())
                .build(data.build());
    }

    private void warnOfDesigns() {
        List<Text> warnings = new ArrayList<>();
        Set<Text> seen = new HashSet<>();
        for (Stage stage : stages) {
            double least = Spread.of(stage.designs(), target).min();
            if (stage.free().length > 0
                    && floor.filter(beta -> least < beta - 0.005).isPresent()) {
                warn(Text.of(
                        "{0}: the least β is {1}, below min_beta, which such factors cannot reach within their ranges.",
                        "{0}: β の最小値は {1} で、min_beta を下回ります。係数の範囲内では到達できません。", stage.label(), Numbers.fixed(least, 3)));
            }
            for (Designed design : stage.designs()) {
                Stream.of(
                                Stream.of(design.misfit()).filter(text -> !text.isEmpty()),
                                design.indices().stream().flatMap(index -> index.warnings().stream()),
                                design.demands().warnings().stream())
                        .flatMap(Function.identity())
                        .filter(seen::add)
                        .forEach(text -> warnings.add(Text.of(
                                "{0}. {1}",
                                "{0}、{1}", stage.label(), design.member().about(text))));
            }
        }
        warnings.stream().limit(MOST_WARNINGS).forEach(result::warn);
        if (warnings.size() > MOST_WARNINGS) {
            warn(Text.of(
                    "The designs have {0} more warnings; the JSON result lists those on β by member.",
                    "設計にはほかに {0} 件の警告があります。β に関するものは JSON の結果に記録されています。", warnings.size() - MOST_WARNINGS));
        }
    }

    private Fields data(Stage stage) {
        Fields.Builder data = Fields.builder();
        if (!stage.isPresentRule()) {
            Fields.Builder factors = Fields.builder();
            factors(stage).forEach((key, value) -> factors.put(key, value.doubleValue()));
            data.put("factors", factors.build());
        }
        return data.putAll(Spread.of(stage.designs(), target).data())
                .put("members", Value.list(stage.designs(), this::data))
                .build();
    }

    private Fields data(Designed design) {
        Fields.Builder inputs = Fields.builder();
        design.member().inputs().forEach((path, value) -> inputs.put(path, value.doubleValue()));
        Fields.Builder data = Fields.builder()
                .put("name", design.member().name())
                .put("inputs", inputs.build())
                .put("weight", design.member().weight())
                .put("value", design.size())
                .put("beta", design.beta());
        if (design.indices().size() > 1) {
            Fields.Builder cases = Fields.builder();
            IntStream.range(0, design.indices().size())
                    .forEach(i -> cases.put(
                            rule.loads().cases().get(i),
                            design.indices().get(i).assessment().estimate().beta()));
            data.put("beta_by_leading_load", cases.build());
        }
        return data.put(
                        "warnings",
                        Value.list(
                                design.indices().stream()
                                        .flatMap(index -> index.warnings().stream())
                                        .toList(),
                                Value.Word::new))
                .build();
    }

    /** The free factors by name, and the others by key, except one whose formula gives each member its own. */
    private Map<String, Double> factors(Stage stage) {
        Map<String, Double> factors = new LinkedHashMap<>();
        List<Variable> free = rule.unknowns(stage.free());
        Set<String> varying = new HashSet<>();
        for (Designed design : stage.designs()) {
            design.demands().factors().forEach((key, factor) -> {
                if (!factors.computeIfAbsent(key, first -> factor).equals(factor)) {
                    varying.add(key);
                }
            });
        }
        factors.keySet().removeAll(varying);
        free.forEach(factor -> factors.putIfAbsent(rule.label(study, factor.name()), factor.nominal()));
        return factors;
    }
}
