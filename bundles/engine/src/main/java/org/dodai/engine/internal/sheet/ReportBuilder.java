package org.dodai.engine.internal.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.model.Situation;
import org.dodai.api.result.Block;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.dodai.api.study.Study;
import org.dodai.engine.internal.CaseFile;
import org.dodai.engine.internal.bind.BoundValues;
import org.dodai.engine.internal.check.CheckAnalysis;

/** Puts the results of a case together. */
public record ReportBuilder(
        Study study, Optional<BoundValues> structure, List<Outcome> outcomes, Provenance provenance) {

    public Report build(String title, List<Text> inputWarnings) {
        Set<Text> warnings = new LinkedHashSet<>(inputWarnings);
        study.model().situations().forEach(situation -> warnings.addAll(CheckAnalysis.warningsOf(situation)));
        Fields.Builder results = Fields.builder();
        for (Outcome outcome : outcomes) {
            if (outcome.options().isPresent()) {
                // Where a case runs one kind of analysis twice, a warning must say which run it is about.
                outcome.result()
                        .warnings()
                        .forEach(warning -> warnings.add(
                                isRepeated(outcome) && !warnings.contains(warning)
                                        ? Text.of("[{0}] {1}", "[{0}] {1}", outcome.name(), warning)
                                        : warning));
                results.put(outcome.name(), outcome.result().data());
            }
        }
        Fields data = Fields.builder()
                .put("dodai", CaseFile.VERSION)
                .put("title", title)
                .put("warnings", Value.list(warnings, Value.Word::new))
                .put("notes", Value.list(notes(), Value.Word::new))
                .put("provenance", provenance.data())
                .put("results", results.build())
                .build();
        Optional<Boolean> verdict = outcomes.stream()
                .flatMap(outcome -> outcome.result().verdict().stream())
                .reduce(Boolean::logicalAnd);
        return new PlainReport(Text.plain(title), data, verdict, List.copyOf(warnings), summary(), body());
    }

    private boolean isRepeated(Outcome outcome) {
        return outcomes.stream()
                        .filter(other -> other.title().equals(outcome.title()))
                        .count()
                > 1;
    }

    private List<Block> summary() {
        List<Block> blocks = new ArrayList<>();
        boolean hasVerdict =
                outcomes.stream().anyMatch(outcome -> outcome.result().verdict().isPresent());
        // These come first, because the table of checks may run to another page.
        Stream.concat(hasVerdict ? verdictIsForAnother().stream() : Stream.empty(), unconfirmed().stream())
                .reduce(Text::then)
                .map(Block.Paragraph::new)
                .ifPresent(blocks::add);
        HeadlineTable.of(outcomes, study.model()).ifPresent(blocks::add);
        List<Block> parts = outcomes.stream().flatMap(this::summary).distinct().toList();
        // What has no heading would seem to belong to the section before it.
        parts.stream().filter(part -> !(part instanceof Block.Section)).forEach(blocks::add);
        notes().forEach(note -> blocks.add(new Block.Paragraph(note)));
        if (hasVerdict) {
            notChecked().ifPresent(blocks::add);
        }
        parts.stream().filter(Block.Section.class::isInstance).forEach(blocks::add);
        return blocks;
    }

    /** A sizing passes at the size that it finds, while the table of inputs may show one that fails. */
    private Optional<Text> verdictIsForAnother() {
        boolean checked = outcomes.stream().anyMatch(outcome -> outcome.title().equals(CheckAnalysis.TITLE));
        return checked || study.model().checks().isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        "The verdict is for what the analyses find, not for the structure as given. To check that, add the analysis check.",
                        "この判定は解析で求めた結果に対するものです。入力したままの構造を照査するには、解析 check を加えてください。"));
    }

    /** Nobody should sign a sheet without knowing of these. */
    private Optional<Text> unconfirmed() {
        long inputs = structure.map(InputTables::countUnconfirmed).orElse(0L);
        long options = outcomes.stream()
                .flatMap(outcome -> outcome.options().stream())
                .mapToLong(InputTables::countUnconfirmed)
                .sum();
        List<Text> sentences = new ArrayList<>();
        if (inputs > 0) {
            sentences.add(Text.of(
                    "Defaults that no source confirms: {0}. The sheet lists them under Unconfirmed defaults.",
                    "出典未確認の既定値が {0} 個あります（計算書の「出典未確認の既定値」を参照）。", inputs));
        }
        if (options > 0) {
            sentences.add(Text.of(
                    "Options whose default no source confirms: {0}. The sheet marks them as unconfirmed.",
                    "解析の設定に、出典未確認の既定値が {0} 個あります（計算書の設定の表の備考を参照）。", options));
        }
        return sentences.stream().reduce(Text::then);
    }

    /** A verdict speaks only for the checks that were made. */
    private Optional<Block> notChecked() {
        List<Situation> situations = study.model().situations();
        Map<Text, List<String>> omitted = new LinkedHashMap<>();
        for (Situation situation : situations) {
            situation
                    .omissions()
                    .forEach(omission -> omitted.computeIfAbsent(omission.check(), check -> new ArrayList<>())
                            .add(situation.name()));
        }
        return omitted.entrySet().stream()
                .map(each -> each.getValue().size() >= situations.size()
                        ? each.getKey()
                        : Text.of("{0} ({1})", "{0}（{1}）", each.getKey(), Text.list(each.getValue())))
                .reduce((first, second) -> Text.of("{0}; {1}", "{0}／{1}", first, second))
                .map(list -> new Block.Paragraph(Text.of("Not checked: {0}.", "照査していない項目: {0}。", list)));
    }

    private List<Text> notes() {
        return provenance.files().stream()
                .flatMap(file -> file.notes().stream())
                .toList();
    }

    /** Notes on the table of headlines need no heading, unless two runs of one analysis could be confused. */
    private Stream<Block> summary(Outcome outcome) {
        List<Block> blocks = outcome.result().summary();
        boolean alone =
                outcomes.stream().filter(each -> each.options().isPresent()).count() == 1;
        return alone || blocks.isEmpty() || (!outcome.result().headlines().isEmpty() && !isRepeated(outcome))
                ? blocks.stream()
                : Stream.of(new Block.Section(heading(outcome), blocks));
    }

    private Text heading(Outcome outcome) {
        return isRepeated(outcome)
                ? Text.of("{0} ({1})", "{0}（{1}）", outcome.title(), outcome.name())
                : outcome.title();
    }

    private List<Block> body() {
        List<Block> blocks = new ArrayList<>();
        structure.ifPresent(values ->
                blocks.add(new Block.Section(Text.of("Inputs", "設計条件"), InputTables.structure(values, study))));
        for (Outcome outcome : outcomes) {
            List<Block> content = new ArrayList<>();
            outcome.options().flatMap(InputTables::options).ifPresent(content::add);
            content.addAll(outcome.result().blocks());

            blocks.add(new Block.Section(heading(outcome), content));
        }
        blocks.add(new Block.Section(Text.of("Provenance", "計算の記録"), List.of(provenance.table())));
        return blocks;
    }
}
