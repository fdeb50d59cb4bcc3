package org.dodai.engine.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dodai.api.Text;
import org.dodai.api.Unit;
import org.dodai.api.graph.Expr;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.KernelCall;
import org.dodai.api.graph.KernelOutput;
import org.dodai.api.graph.Quantity;
import org.dodai.api.graph.Variable;
import org.dodai.api.model.Check;
import org.dodai.api.model.Situation;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Table;

/** Lays a model out as a calculation sheet. Each quantity is worked once, before its first use. */
final class Calculation {
    private final Set<Quantity> shown = new HashSet<>();
    private final Set<KernelCall> described = new HashSet<>();

    List<Block> of(Situation situation) {
        List<Block> blocks = new ArrayList<>();
        if (!situation.description().isEmpty()) {
            blocks.add(new Block.Paragraph(situation.description()));
        }
        blocks.addAll(situation.figures());
        for (Situation.Step step : situation.steps()) {
            List<Block> working = working(step.quantities());
            if (!working.isEmpty()) {
                blocks.add(new Block.Section(step.heading(), working));
            }
        }
        situation
                .findings()
                .forEach(finding -> blocks.add(new Block.Paragraph(Text.of(
                        "{0}: {1}", "{0}: {1}", finding.label(), finding.value().label()))));
        situation.checks().forEach(check -> blocks.add(check(check)));
        if (!situation.omissions().isEmpty()) {
            blocks.add(new Block.Section(
                    Text.of("Not checked", "照査していない項目"),
                    List.of(new Table(
                            Text.EMPTY,
                            List.of(Text.of("Check", "照査項目"), Text.of("Why", "理由")),
                            situation.omissions().stream()
                                    .map(omission -> List.of(Cell.of(omission.check()), Cell.of(omission.reason())))
                                    .toList()))));
        }
        if (situation.name().isEmpty()) {
            return blocks;
        }
        return List.of(new Block.Section(Text.of("Situation: {0}", "設計状況: {0}", situation.name()), blocks));
    }

    private Block check(Check check) {
        Cell verdict = new Cell.Verdict(check.passes());
        if (!check.hasFactor()) {
            List<Block> blocks = working(List.of(named(check.margin(), "g(x)", CheckAnalysis.MARGIN)));
            blocks.add(new Table(
                    Text.EMPTY,
                    List.of(CheckAnalysis.MARGIN, CheckAnalysis.REQUIRED, CheckAnalysis.VERDICT),
                    List.of(List.of(Cell.significant(check.margin().nominal(), 4), Cell.of("> 0"), verdict))));
            return new Block.Section(check.label(), blocks);
        }
        Expr capacity = named(check.capacity(), "Cap.", Text.of("Capacity", "抵抗"));
        Expr demand = named(check.demand(), "Dem.", Text.of("Demand", "作用"));
        List<Block> blocks = working(List.of(capacity, demand));
        if (Double.isFinite(check.factor())) {
            Expr ratio = capacity.over(demand).regardedAs(Unit.ONE);
            blocks.add(new Block.Working(Quantity.named("factor", "F_s", Unit.ONE)
                    .label(CheckAnalysis.FACTOR.english(), CheckAnalysis.FACTOR.japanese())
                    .is(ratio)));
        }
        blocks.add(new Table(
                Text.EMPTY,
                List.of(CheckAnalysis.FACTOR, CheckAnalysis.REQUIRED, CheckAnalysis.VERDICT, Text.of("Basis", "根拠")),
                List.of(List.of(
                        CheckAnalysis.factorCell(check),
                        CheckAnalysis.requiredCell(check),
                        verdict,
                        Cell.of(check.clause())))));
        return new Block.Section(check.label(), blocks);
    }

    /** The symbols given here are no names that a user's variable could have. */
    private static Expr named(Expr expr, String symbol, Text label) {
        if (expr instanceof Quantity || expr instanceof Variable) {
            return expr;
        }
        return Quantity.named(symbol, symbol, expr.unit())
                .label(label.english(), label.japanese())
                .is(expr);
    }

    private List<Block> working(List<Expr> roots) {
        List<Block> blocks = new ArrayList<>();
        for (Expr node : Graph.nodes(roots)) {
            if (node instanceof Quantity quantity && shown.add(quantity)) {
                blocks.add(new Block.Working(quantity));
            } else if (node instanceof KernelOutput output && described.add(output.call())) {
                blocks.addAll(output.call().working());
            }
        }
        return blocks;
    }
}
