package org.dodai.calibration.internal.combination;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.calibration.internal.sizing.DesignValue;
import org.dodai.calibration.internal.sizing.Index;
import org.dodai.calibration.internal.sizing.Sizing;

/** Writes up the load cases, the factors, and the designs that the factors give. */
final class CombinationReport {
    /**
     * The design that one method's ψ gives.
     *
     * @param sizes the size that each combination needs
     * @param indices the β of each load case at the size that governs
     */
    record Verified(Map<String, Double> psi, List<Double> sizes, double size, List<Index> indices) {}

    /** Half the last digit to which ψ is shown. */
    private static final double SHOWN = 5e-4;

    private static final Text LEADING = Text.of("Leading load", "主荷重");

    private final Sizing sizing;
    private final List<LoadCase> cases;
    private final CombinationFactors factors;
    private final Result.Builder result = Result.builder();
    private final Fields.Builder data = Fields.builder();

    CombinationReport(Sizing sizing, List<LoadCase> cases, CombinationFactors factors) {
        this.sizing = sizing;
        this.cases = cases;
        this.factors = factors;
        data.put("size", sizing.path())
                .put("cases", byCase(i -> loadCase(cases.get(i))))
                .put("factors", fields(factors.governing()));
        cases.forEach(each -> each.index().warnings().forEach(result::warn));
        result.add(designPoints());
        Table table = new Table(
                Text.EMPTY,
                List.of(Text.of("Input", "入力"), Text.of("Partial factor", "部分係数")),
                factors.governing().entrySet().stream()
                        .map(each -> List.of(Cell.of(each.getKey()), Cell.fixed(each.getValue(), 3)))
                        .toList());
        result.add(table).summarise(table);
    }

    void method(String key, Text label, Verified design) {
        List<List<Cell>> rows = new ArrayList<>();
        design.psi().forEach((load, psi) -> {
            Index index = design.indices().get(rows.size());
            // A doubt about the method that the load cases have raised already is not raised again for each design.
            if (!index.isEstimate()
                    || cases.stream().allMatch(each -> each.index().warnings().isEmpty())) {
                index.warnings().forEach(result::warn);
            }
            rows.add(List.of(
                    Cell.of(load),
                    Cell.fixed(psi, 3),
                    Cell.significant(design.sizes().get(rows.size()), 5),
                    Cell.fixed(index.assessment().estimate().beta(), 3)));
            if (psi < -SHOWN || psi > 1 + SHOWN) {
                result.warn(Text.of(
                        "{0}: ψ of {1} is {2}, outside 0 to 1. Check its point-in-time distribution; a negative ψ is taken as 0 in the design.",
                        "{0}: {1} の ψ が {2} で、0～1 の範囲外です。任意時点の分布を確認してください。負の ψ は設計では 0 とします。",
                        label,
                        load,
                        Numbers.fixed(psi, 3)));
            }
        });
        Table table = new Table(
                Text.of("{0}: the design has {1}", "{0}: 設計は {1}", label, sizing.setting(design.size())),
                List.of(
                        Text.of("Load", "荷重"),
                        Text.plain("ψ"),
                        Text.of("{0} needed\nwhere it leads", "主荷重のとき\n必要な {0}", sizing.path()),
                        Text.of("β of the design\nwhere it leads", "主荷重のとき\nの β")),
                rows);
        result.add(table).summarise(table);
        data.put(
                key,
                Fields.builder()
                        .put("psi", fields(design.psi()))
                        .put("value", design.size())
                        .put(
                                "value_by_leading_load",
                                byCase(i -> new Value.Real(design.sizes().get(i))))
                        .put(
                                "beta_by_leading_load",
                                byCase(i -> new Value.Real(design.indices()
                                        .get(i)
                                        .assessment()
                                        .estimate()
                                        .beta())))
                        .build());
    }

    void withoutMatrix() {
        result.warn(Text.of(
                "The matrix method is left out, because it needs a margin that is linear in the variable loads.",
                "行列法は、限界状態関数が変動荷重の一次式でないため省略しました。"));
    }

    Result build() {
        return result.build(data.build());
    }

    private Fields loadCase(LoadCase in) {
        Fields.Builder point = Fields.builder();
        Fields.Builder ratios = Fields.builder();
        for (DesignValue each : in.values()) {
            point.put(each.variable().name(), each.value());
            ratios.put(each.variable().name(), each.factor());
        }
        return Fields.builder()
                .put("value", in.size())
                .put("design_point", point.build())
                .put("factors", ratios.build())
                .put("psi", byCase(j -> new Value.Real(factors.psi(in, cases.get(j)))))
                .build();
    }

    private Table designPoints() {
        List<Text> columns = new ArrayList<>(List.of(LEADING, Text.plain(sizing.path())));
        List<Cell> nominal = new ArrayList<>(List.of(Cell.of(Text.of("(nominal values)", "（公称値）")), Cell.EMPTY));
        for (DesignValue each : cases.get(0).values()) {
            columns.add(Text.plain(each.variable().name()));
            nominal.add(Cell.significant(each.variable().nominal(), 4));
        }
        List<List<Cell>> rows = new ArrayList<>(List.of(nominal));
        for (LoadCase each : cases) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(each.leading()), Cell.significant(each.size(), 5)));
            each.values().forEach(value -> row.add(Cell.significant(value.value(), 4)));
            rows.add(row);
        }
        return new Table(
                Text.of(
                        "Design points at the target β; a factor is a design value over the nominal one",
                        "目標 β における設計点（係数は設計値／公称値）"),
                columns,
                rows);
    }

    private Fields byCase(IntFunction<Value> value) {
        Fields.Builder fields = Fields.builder();
        IntStream.range(0, cases.size()).forEach(i -> fields.put(cases.get(i).leading(), value.apply(i)));
        return fields.build();
    }

    private static Fields fields(Map<String, Double> numbers) {
        Fields.Builder fields = Fields.builder();
        numbers.forEach((name, value) -> fields.put(name, value.doubleValue()));
        return fields.build();
    }
}
