package org.dodai.engine.internal.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Chosen;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.api.study.Study;
import org.dodai.engine.internal.Services;
import org.dodai.engine.internal.bind.BoundValues;
import org.dodai.engine.internal.bind.Entry;
import org.dodai.engine.internal.files.LoadedFile;
import org.dodai.engine.internal.plugin.Origin;
import org.dodai.engine.internal.yaml.Document;

/** What a result came from. It holds no date, path or thread count, so the same case gives the same bytes. */
public record Provenance(
        Document document,
        Services services,
        Study study,
        Optional<BoundValues> structure,
        List<Outcome> outcomes,
        List<LoadedFile> files) {

    Fields data() {
        Fields.Builder bundles = Fields.builder();
        bundles().forEach(origin -> bundles.put(origin.bundle(), origin.version()));
        Fields.Builder analyses = Fields.builder();
        outcomes.forEach(each -> each.options().ifPresent(options -> analyses.put(each.name(), options.filledIn())));
        Fields.Builder hashes = Fields.builder();
        files.forEach(file -> hashes.put(
                file.name(), Fields.builder().put("sha256", file.sha256()).build()));
        Fields.Builder inputs = Fields.builder();
        structure.ifPresent(values -> inputs.put("structure", values.filledIn()));
        inputs.put(
                "correlations",
                Value.list(
                        study.correlations(),
                        pair -> new Value.Items(List.of(
                                Value.of(pair.first().name()),
                                Value.of(pair.second().name()),
                                new Value.Real(pair.pearson())))));
        return Fields.builder()
                .put("version", Services.productVersion())
                .put("bundles", bundles.build())
                .put(
                        "case",
                        Fields.builder()
                                .put("file", document.fileName())
                                .put("sha256", document.sha256())
                                .build())
                .put("files", hashes.build())
                .put("inputs", inputs.put("analyses", analyses.build()).build())
                .build();
    }

    Table table() {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(Cell.of(Text.of("Case file", "ケースファイル")), Cell.of(document.fileName())));
        rows.add(List.of(Cell.of("SHA-256"), Cell.of(document.sha256())));
        document.source()
                .settings()
                .forEach(setting -> rows.add(List.of(
                        Cell.of(Text.of("Changed for this run", "実行時の変更")),
                        Cell.of(setting.path() + " = " + setting.yaml()))));
        files.forEach(file -> rows.add(List.of(Cell.of(file.name() + " (SHA-256)"), Cell.of(file.sha256()))));
        rows.add(List.of(Cell.of("Dodai"), Cell.of(Services.productVersion())));
        bundles().forEach(origin -> rows.add(List.of(Cell.of(origin.bundle()), Cell.of(origin.version()))));
        return new Table(Text.EMPTY, List.of(Text.of("Item", "項目"), Text.of("Value", "内容")), rows);
    }

    /** The bundles of everything that the case picked, and of the engine and the API. */
    private List<Origin> bundles() {
        Stream<BoundValues> groups =
                Stream.concat(structure.stream(), outcomes.stream().flatMap(outcome -> outcome.options().stream()));
        Stream<Object> picked = groups.flatMap(group -> picked(group.entries()));
        return Stream.concat(Stream.of(this, Text.EMPTY), picked)
                .map(services::origin)
                .distinct()
                .sorted(Comparator.comparing(Origin::bundle))
                .toList();
    }

    private Stream<Object> picked(List<Entry> entries) {
        return entries.stream().flatMap(entry -> {
            if (entry.value() instanceof Chosen<?> chosen) {
                return Stream.<Object>of(chosen.extension());
            }
            Optional<Value> family = entry.echo().at("dist");
            return family.isEmpty()
                    ? picked(entry.children())
                    : services.families().stream()
                            .filter(each -> Value.of(each.id()).equals(family.get()));
        });
    }
}
