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
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Plot;
import org.dodai.api.result.Point;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.Assessor;
import org.dodai.calibration.internal.sizing.Sizing;

/** Writes up a calibration: the present rule, the optimum and the rounded factors, side by side. */
final class CalibrationReport {
    private static final int MOST_WARNINGS = 6;
    private static final int MOST_ROWS = 200;

    /** One set of designs. The main one has an empty key, and its data stands at the top of the result. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stage(String key, Text label, double[] free, List<Designed> designs) {}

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
                        "β is by method {0}.",
                        "β は手法 {0} による値です。", assessor.method().extension().id())));
        result.add(aim).summarise(aim);
    }

    void present(List<Designed> designs) {
        stages.add(new Stage("present", Text.of("Present rule", "現行規定"), new double[0], designs));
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
        if (!rule.factors().isEmpty()) {
            result.add(factorTable()).summarise(factorTable());
        }
        return result.add(spreadTable())
                .summarise(spreadTable())
                .add(plot())
                .add(memberTable())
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
        if (!stage.key().equals("present")) {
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

    private Table factorTable() {
        List<Stage> shown =
                stages.stream().filter(stage -> !stage.key().equals("present")).toList();
        List<Map<String, Double>> values = shown.stream().map(this::factors).toList();
        List<List<Cell>> rows = values.get(0).keySet().stream()
                .map(key -> Stream.concat(
                                Stream.of(Cell.of(key)),
                                values.stream().map(each -> Cell.fixed(each.getOrDefault(key, Double.NaN), 3)))
                        .toList())
                .toList();
        return new Table(
                Text.EMPTY,
                Stream.concat(
                                Stream.of(Text.of("Factor", "部分係数")),
                                shown.stream().map(Stage::label))
                        .toList(),
                rows);
    }

    private Table spreadTable() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Stage stage : stages) {
            Spread spread = Spread.of(stage.designs(), target);
            rows.add(List.of(
                    Cell.of(stage.label()),
                    Cell.fixed(spread.min(), 3),
                    Cell.fixed(spread.mean(), 3),
                    Cell.fixed(spread.max(), 3),
                    Cell.fixed(spread.sd(), 3),
                    Cell.fixed(spread.objective(), 4)));
        }
        return new Table(
                Text.EMPTY,
                List.of(
                        Text.of(
                                "β (designs: {0})",
                                "{0} 件の設計の β", stages.get(0).designs().size()),
                        Text.of("Least", "最小"),
                        Text.of("Mean", "平均"),
                        Text.of("Greatest", "最大"),
                        Text.of("SD", "標準偏差"),
                        Text.plain("Σw(β − βT)²")),
                rows);
    }

    private Plot plot() {
        int count = stages.get(0).designs().size();
        List<Plot.Series> series = new ArrayList<>();
        for (Stage stage : stages) {
            series.add(new Plot.Series(
                    stage.label(),
                    Plot.Style.POINTS,
                    IntStream.range(0, count)
                            .mapToObj(
                                    k -> new Point(k + 1, stage.designs().get(k).beta()))
                            .toList()));
        }
        series.add(new Plot.Series(
                Text.of("Target", "目標"),
                Plot.Style.GUIDE,
                List.of(new Point(0.5, target), new Point(count + 0.5, target))));
        floor.ifPresent(beta -> series.add(new Plot.Series(
                Text.of("Floor", "下限"),
                Plot.Style.GUIDE,
                List.of(new Point(0.5, beta), new Point(count + 0.5, beta)))));
        return new Plot(
                Text.of("β over the portfolio", "各設計の β"),
                Plot.Axis.linear(Text.of("Design number", "設計の番号")),
                Plot.Axis.linear(Text.plain("β")),
                series);
    }

    private Table memberTable() {
        List<Designed> members = stages.get(0).designs();
        List<Text> columns =
                new ArrayList<>(List.of(Text.of("No.", "番号"), Text.of("Design", "設計"), Text.of("Weight", "重み")));
        stages.forEach(stage -> columns.addAll(
                List.of(Text.of("{0}\n{1}", "{0}\n{1}", stage.label(), sizing.path()), Text.plain("β"))));
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < Math.min(MOST_ROWS, members.size()); k++) {
            Portfolio.Member member = members.get(k).member();
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.exact(k + 1), Cell.of(member.name()), Cell.significant(member.weight(), 3)));
            for (Stage stage : stages) {
                row.addAll(List.of(
                        Cell.significant(stage.designs().get(k).size(), 4),
                        Cell.fixed(stage.designs().get(k).beta(), 3)));
            }
            rows.add(row);
        }
        return new Table(
                members.size() > MOST_ROWS
                        ? Text.of(
                                "The first {0} designs; the JSON result has all",
                                "最初の {0} 件の設計（全件は JSON の結果にあります）", MOST_ROWS)
                        : Text.of("The designs", "各設計"),
                columns,
                rows);
    }
}
