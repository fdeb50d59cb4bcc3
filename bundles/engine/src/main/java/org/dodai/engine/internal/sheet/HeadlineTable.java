package org.dodai.engine.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dodai.api.Text;
import org.dodai.api.input.Chosen;
import org.dodai.api.model.Check;
import org.dodai.api.model.Model;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Result;
import org.dodai.api.result.Table;

/** Sets the headlines of all analyses side by side, with a row for each check. */
final class HeadlineTable {
    private HeadlineTable() {}

    static Optional<Table> of(List<Outcome> outcomes, Model model) {
        Map<Text, Long> users = outcomes.stream()
                .flatMap(outcome -> outcome.result().headlines().stream()
                        .map(Result.Headline::column)
                        .distinct())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Set<Text> columns = new LinkedHashSet<>();
        Map<String, Map<Text, Cell>> cells = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            for (Result.Headline headline : outcome.result().headlines()) {
                Text column = users.getOrDefault(headline.column(), 0L) > 1
                        ? Text.of("{0}\n{1}", "{0}\n{1}", headline.column(), outcome.name())
                        : headline.column();
                columns.add(column);
                cells.computeIfAbsent(headline.row(), row -> new HashMap<>()).put(column, headline.cell());
            }
        }
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Check> checks = model.checks();
        Map<String, Text> labels = new HashMap<>();
        // An analysis with no checks names its row after itself.
        for (Outcome outcome : outcomes) {
            outcome.options().map(options -> options.entries().get(0).value()).ifPresent(type -> {
                if (type instanceof Chosen<?> chosen) {
                    labels.put(chosen.extension().id(), outcome.title());
                }
            });
        }
        checks.forEach((name, check) -> labels.put(name, check.label()));
        List<List<Cell>> rows = new ArrayList<>();
        cells.forEach((name, found) -> {
            List<Cell> row = new ArrayList<>(
                    List.of(Cell.of(labels.getOrDefault(name, Text.EMPTY).afterName(name))));
            columns.forEach(column -> row.add(found.getOrDefault(column, Cell.EMPTY)));
            rows.add(row);
        });
        List<Text> headings = new ArrayList<>(List.of(checks.isEmpty() ? Text.EMPTY : Text.of("Check", "照査項目")));
        headings.addAll(columns);
        return Optional.of(new Table(Text.EMPTY, headings, rows));
    }
}
