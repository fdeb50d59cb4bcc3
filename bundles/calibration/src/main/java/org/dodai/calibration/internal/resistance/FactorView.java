package org.dodai.calibration.internal.resistance;

import java.util.ArrayList;
import java.util.List;
import org.dodai.api.Numbers;
import org.dodai.api.Text;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;

/** The tables and the data of a resistance factor. */
final class FactorView {
    private FactorView() {}

    static Table statistics(Member member) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(row("R", Text.of("Resistance", "抵抗"), member.resistance(), Cell.EMPTY, Cell.EMPTY));
        for (Member.Load load : member.loads()) {
            rows.add(row(
                    Integer.toString(rows.size()),
                    Text.plain(load.name()),
                    load.effect(),
                    Cell.fixed(load.nominal() / member.nominalLoad(), 4),
                    Cell.exact(load.factor())));
        }
        return new Table(
                Text.of("Resistance and loads", "抵抗と荷重"),
                List.of(
                        Text.of("Subscript", "添字"),
                        Text.of("Variable", "変数"),
                        Text.of("Bias λ", "バイアス λ"),
                        Text.of("COV V", "変動係数 V"),
                        Text.of("Share w of the nominal load", "公称荷重に占める割合 w"),
                        Text.of("Load factor γ", "荷重係数 γ")),
                rows);
    }

    static Result finish(
            Member member, Question question, Solver solver, Question.Answer answer, Result.Builder sheet) {
        double bias = Member.bias(member.resistance());
        double pf = Question.pf(answer.beta());
        double safetyFactor = member.factoredLoad() / member.nominalLoad() / answer.phi();
        Fields.Builder data = Fields.builder()
                .put("method", solver.id())
                .put("phi", answer.phi())
                .put("beta", answer.beta())
                .put("pf", pf)
                .put("efficiency", answer.phi() / bias)
                .put("safety_factor", safetyFactor)
                .put(
                        "resistance",
                        Fields.builder()
                                .put("bias", bias)
                                .put("cov", Member.cov(member.resistance()))
                                .build());
        Cell phi = answer.phi() < 0.1 ? Cell.significant(answer.phi(), 3) : Cell.fixed(answer.phi(), 3);
        Cell beta = Cell.fixed(answer.beta(), 3);
        List<Text> columns = new ArrayList<>(List.of(
                Text.of("Method", "手法"),
                question.seeksPhi() ? Text.of("Target β", "目標 β") : Text.of("Given φ", "指定した φ"),
                Text.plain(question.seeksPhi() ? "φ" : "β")));
        List<Cell> row = new ArrayList<>(
                List.of(Cell.of(solver.title()), Cell.exact(question.given()), question.seeksPhi() ? phi : beta));
        answer.interval().ifPresent(interval -> {
            data.put(
                    question.seeksPhi() ? "phi_interval" : "beta_interval",
                    Value.numbers(interval.low(), interval.high()));
            columns.add(Text.of("95% interval", "95% 信頼区間"));
            row.add(Cell.of(Text.of(
                    "{0} to {1}", "{0}～{1}", Numbers.fixed(interval.low(), 3), Numbers.fixed(interval.high(), 3))));
        });
        columns.addAll(List.of(
                Text.plain("pf"),
                Text.of("Efficiency φ/bias", "効率 φ/バイアス"),
                Text.of("Safety factor γ/φ", "換算安全率 γ/φ")));
        row.addAll(List.of(Cell.probability(pf), Cell.fixed(answer.phi() / bias, 3), Cell.fixed(safetyFactor, 2)));
        Table table = new Table(Text.EMPTY, columns, List.of(row));
        return sheet.add(table)
                .summarise(table)
                .build(data.putAll(answer.details()).build());
    }

    private static List<Cell> row(String subscript, Text name, RandomVariable variable, Cell share, Cell factor) {
        return List.of(
                Cell.of(subscript),
                Cell.of(name),
                Cell.fixed(Member.bias(variable), 4),
                Cell.fixed(Member.cov(variable), 4),
                share,
                factor);
    }
}
