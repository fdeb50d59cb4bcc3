package org.dodai.reliability.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Text;
import org.dodai.api.graph.Variable;
import org.dodai.api.result.Bars;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/** Shows a limit state's sensitivities on the sheet. */
final class SensitivityView {
    private static final int MOST_BARS = 15;

    private SensitivityView() {}

    static List<Block> blocks(Sensitivity sensitivity) {
        List<Sensitivity.OfVariable> ranked = sensitivity.ranked(1e-16);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Bars(
                Text.of("Importance at the design point", "設計点における感度係数"),
                Text.of("acts as a resistance", "抵抗側"),
                Text.of("acts as a load", "荷重側"),
                1,
                ranked.stream()
                        .limit(MOST_BARS)
                        .map(each -> new Bars.Bar(name(each.variable()), each.importance()))
                        .toList()));
        blocks.add(new Table(
                Text.of("The nearest design point", "最も近い設計点"),
                List.of(
                        Text.of("Variable", "変数"),
                        Text.of("Nominal", "公称値"),
                        Text.of("At the point", "設計点"),
                        Text.of("Unit", "単位"),
                        Text.plain("α"),
                        Text.of("Importance", "感度係数"),
                        Text.of("dβ/d mean", "dβ/d平均値"),
                        Text.of("dβ/d SD", "dβ/d標準偏差")),
                ranked.stream()
                        .map(each -> List.of(
                                Cell.of(each.variable().name()),
                                Cell.significant(each.variable().nominal(), 4),
                                Cell.significant(each.value(), 4),
                                Cell.of(each.variable().unit().symbol()),
                                Cell.fixed(each.alpha(), 3),
                                Cell.fixed(each.importance(), 3),
                                Cell.significant(each.byMean(), 3),
                                Cell.significant(each.bySd(), 3)))
                        .toList()));
        List<List<Cell>> fixed = new ArrayList<>();
        sensitivity.inputs.stream()
                .filter(input -> Math.abs(input.slope() * input.variable().nominal()) > 1e-9
                        || input.variable().nominal() == 0)
                .forEach(input -> fixed.add(List.of(
                        Cell.of(input.variable().name()),
                        Cell.exact(input.variable().nominal()),
                        Cell.of(input.variable().unit().symbol()),
                        Cell.significant(input.slope(), 3))));
        sensitivity.correlations.forEach(each -> fixed.add(List.of(
                Cell.of("ρ(" + each.correlation().first() + ", "
                        + each.correlation().second() + ")"),
                Cell.exact(each.correlation().pearson()),
                Cell.EMPTY,
                Cell.significant(each.slope(), 3))));
        if (!fixed.isEmpty()) {
            blocks.add(new Table(
                    Text.of("Change of β with the fixed inputs", "確定値の入力に対する β の変化率"),
                    List.of(
                            Text.of("Input", "入力"),
                            Text.of("Value", "値"),
                            Text.of("Unit", "単位"),
                            Text.of("dβ per unit", "単位量当たりの dβ")),
                    fixed));
        }
        return blocks;
    }

    private static Text name(Variable variable) {
        return new Text(
                variable.name(),
                variable.label().japanese().equals(variable.label().english())
                        ? variable.name()
                        : variable.label().japanese() + " " + variable.symbol().replace("_", ""));
    }
}
