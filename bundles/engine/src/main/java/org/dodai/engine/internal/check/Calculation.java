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
        Repeats repeats = new Repeats(situation);
        situation.steps().forEach(step -> addStep(step, repeats, blocks));
        situation
                .findings()
                .forEach(finding -> blocks.add(new Block.Paragraph(Text.of(
                        "{0}: {1}", "{0}: {1}", finding.label(), finding.value().label()))));
        for (Check check : situation.checks()) {
            if (!repeats.isTabulated(check)) {
                blocks.add(check(check, repeats));
            }
        }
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

    /** A table goes with the step that holds all of it, or else after the last of the steps that it spans. */
    private void addStep(Situation.Step step, Repeats repeats, List<Block> blocks) {
        Set<Quantity> earlier = Set.copyOf(shown);
        List<Block> working = working(step.quantities(), repeats);
        List<List<Quantity>> finished = repeats.takeFinished(shown);
        boolean spans = finished.stream().flatMap(List::stream).anyMatch(earlier::contains);
        if (!spans) {
            working.addAll(Repeats.tables(finished));
        }
        if (!working.isEmpty()) {
            blocks.add(new Block.Section(step.heading(), working));
        }
        if (spans) {
            blocks.add(new Block.Section(Text.of("The values side by side", "計算値の一覧"), Repeats.tables(finished)));
        }
    }

    private Block check(Check check, Repeats repeats) {
        Cell verdict = new Cell.Verdict(check.passes());
        if (!check.hasFactor()) {
            List<Block> blocks = working(List.of(named(check.margin(), "g(x)", CheckAnalysis.MARGIN)), repeats);
            blocks.addAll(Repeats.tables(repeats.takeFinished(shown)));
            blocks.add(new Table(
                    Text.EMPTY,
                    List.of(CheckAnalysis.MARGIN, CheckAnalysis.REQUIRED, CheckAnalysis.VERDICT),
                    List.of(List.of(Cell.significant(check.margin().nominal(), 4), Cell.of("> 0"), verdict))));
            return new Block.Section(check.label(), blocks);
        }
        Expr capacity = named(check.capacity(), "Cap.", Text.of("Capacity", "抵抗"));
        Expr demand = named(check.demand(), "Dem.", Text.of("Demand", "作用"));
        List<Block> blocks = working(List.of(capacity, demand), repeats);
        List<Check> alike = repeats.ledBy(check);
        alike.forEach(other -> blocks.addAll(working(List.of(other.capacity(), other.demand()), repeats)));
        blocks.addAll(Repeats.tables(repeats.takeFinished(shown)));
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
        if (!alike.isEmpty()) {
            blocks.add(table(alike));
        }
        return new Block.Section(check.label(), blocks);
    }

    private static Table table(List<Check> alike) {
        String unit = alike.get(0).capacity().unit().symbol();
        String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
        return new Table(
                Text.of("The checks of this kind, of which the weakest is worked above", "同種の照査の一覧（最も厳しいものの計算を上に示します）"),
                List.of(
                        Text.of("Check", "照査項目"),
                        Text.of("Capacity{0}", "抵抗{0}", suffix),
                        Text.of("Demand{0}", "作用{0}", suffix),
                        CheckAnalysis.FACTOR,
                        CheckAnalysis.REQUIRED,
                        CheckAnalysis.VERDICT),
                alike.stream()
                        .map(check -> List.of(
                                Cell.of(check.label()),
                                Cell.significant(check.capacity().nominal(), 5),
                                Cell.significant(check.demand().nominal(), 5),
                                CheckAnalysis.factorCell(check),
                                CheckAnalysis.requiredCell(check),
                                new Cell.Verdict(check.passes())))
                        .toList());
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

    private List<Block> working(List<Expr> roots, Repeats repeats) {
        List<Block> blocks = new ArrayList<>();
        for (Expr node : Graph.nodes(roots)) {
            if (node instanceof Quantity quantity && shown.add(quantity) && repeats.works(quantity)) {
                blocks.add(new Block.Working(quantity));
            } else if (node instanceof KernelOutput output && described.add(output.call())) {
                blocks.addAll(output.call().working());
            }
        }
        return blocks;
    }
}
