package org.dodai.calibration.internal.design;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.model.Check;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Table;
import org.dodai.api.study.Study;
import org.dodai.calibration.internal.sizing.DesignValue;
import org.dodai.calibration.internal.sizing.Index;

/** The partial factors that put a design's nominal values on its design point, in both of Hara's formats. */
final class DesignPointFactors {
    private final Fields.Builder point = Fields.builder();
    private final Fields.Builder onInputs = Fields.builder();
    private final Fields.Builder onSides = Fields.builder();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Text> warnings = new ArrayList<>();
    private final String check;

    DesignPointFactors(Study study, Index index) {
        check = index.check();
        List<RandomVariable> variables = study.randomVariables();
        Check found = study.model().checks().get(check);
        List<Check> involved = found == null ? List.of() : List.of(found);
        for (DesignValue each : DesignValue.at(index, involved, variables)) {
            String name = each.variable().name();
            point.put(name, each.value());
            add(onInputs, Text.plain(name), each.variable().nominal(), each.value());
        }
        if (found != null && found.hasFactor()) {
            Check plain = found.unfactored();
            double[] sides = DesignValue.evaluator(List.of(plain.capacity(), plain.demand()), variables)
                    .evaluate(DesignValue.point(index, variables));
            add(onSides, Text.of("capacity", "抵抗"), plain.capacity().nominal(), sides[0]);
            add(onSides, Text.of("demand", "作用"), plain.demand().nominal(), sides[1]);
        }
    }

    Fields data() {
        return Fields.builder()
                .put("design_point", point.build())
                .put("factors", onInputs.build())
                .put("check_factors", onSides.build())
                .build();
    }

    Table table() {
        return new Table(
                Text.of(
                        "Partial factors at the design point of {0}: either on the inputs, or on capacity and demand",
                        "{0} の設計点における部分係数（入力に乗じるか、抵抗と作用に乗じるかのどちらか）", check),
                List.of(
                        Text.of("On", "対象"),
                        Text.of("Nominal", "公称値"),
                        Text.of("Design point", "設計点"),
                        Text.of("Factor", "係数")),
                rows);
    }

    List<Text> warnings() {
        return warnings;
    }

    private void add(Fields.Builder factors, Text name, double nominal, double value) {
        double factor = value / nominal;
        if (!Double.isFinite(factor)) {
            warnings.add(Text.of(
                    "{0} has no partial factor, because its nominal value is {1}.",
                    "{0} は公称値が {1} のため、部分係数がありません。", name, nominal));
        }
        factors.put(name.english(), factor);
        rows.add(List.of(
                Cell.of(name),
                Cell.significant(nominal, 4),
                Cell.significant(value, 4),
                Double.isFinite(factor) ? Cell.fixed(factor, 3) : Cell.EMPTY));
    }
}
