package org.dodai.engine.internal.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.api.model.StructureType;
import org.dodai.api.result.Block;
import org.dodai.api.result.Cell;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.api.result.Table;
import org.dodai.api.result.Value;
import org.dodai.engine.Catalog;
import org.dodai.engine.internal.Services;
import org.dodai.engine.internal.bind.DistributionKeys;
import org.dodai.engine.internal.bind.Installed;
import org.dodai.engine.internal.plugin.Blame;
import org.dodai.engine.internal.plugin.Origin;
import org.dodai.engine.internal.sheet.PlainReport;

/** Describes one moment's services. */
public record DefaultCatalog(Services services, Blame blame) implements Catalog {
    private record Item(String id, Text title, Object service) {}

    private record Role(String key, Text heading, List<Item> items) {}

    @Override
    public String version() {
        return Services.productVersion();
    }

    @Override
    public Report list() {
        List<Role> roles = List.of(
                role("structure_types", Text.of("Structure types", "構造形式"), services.structureTypes()),
                role("analyses", Text.of("Analyses", "解析"), services.analyses()),
                role("methods", Text.of("Reliability methods", "信頼性解析の手法"), services.methods()),
                role("distributions", Text.of("Distributions", "確率分布"), services.families()),
                new Role(
                        "readers",
                        Text.of("Readers", "データの読込み"),
                        services.readers().stream()
                                .map(each -> new Item(each.id(), each.title(), each))
                                .toList()),
                new Role(
                        "formats",
                        Text.of("Output formats", "出力形式"),
                        services.renderers().stream()
                                .map(each -> new Item(each.id(), each.title(), each))
                                .toList()),
                new Role(
                        "backends",
                        Text.of("Backends", "バックエンド"),
                        services.backends().stream()
                                .map(each -> new Item(each.id(), each.title(), each))
                                .toList()));
        Fields.Builder data = Fields.builder();
        List<Block> tables = new ArrayList<>();
        for (Role role : roles) {
            List<Item> items =
                    role.items().stream().sorted(Comparator.comparing(Item::id)).toList();
            data.put(role.key(), Value.list(items, this::data));
            tables.add(new Table(
                    Text.EMPTY,
                    List.of(role.heading(), Text.EMPTY, Text.of("Bundle", "バンドル")),
                    items.stream()
                            .map(item -> List.of(
                                    Cell.of(item.id()),
                                    Cell.of(item.title()),
                                    Cell.of(services.origin(item.service()).bundle())))
                            .toList()));
        }
        data.put(
                "faults",
                Value.list(
                        faults(),
                        fault -> Fields.builder()
                                .put("plugin", fault.plugin())
                                .put("reason", new Value.Word(fault.reason()))
                                .build()));
        return PlainReport.page(Text.plain("Dodai " + version()), data.build(), tables);
    }

    @Override
    public List<Fault> faults() {
        return services.faults();
    }

    @Override
    public Report describe(String name) {
        List<Extension> all = new ArrayList<>(services.structureTypes());
        all.addAll(services.analyses());
        all.addAll(services.methods());
        services.families().forEach(family -> all.add(new DistributionKeys(family)));
        return ReferencePage.of(find(all, name, Text.of("The name", "名前")));
    }

    @Override
    public Report schema(Language language) {
        return PlainReport.page(Text.plain("JSON Schema"), new Schema(services, language).ofCase(), List.of());
    }

    @Override
    public String starterCase(String structureType, Language language) {
        StructureType type = find(
                services.structureTypes(),
                structureType,
                services.structurePick().label());
        return blame.around(() -> new StarterCase(language).of(type, services));
    }

    @Override
    public Renderer renderer(String format) {
        return blame.watching(Installed.find(services.renderers(), Renderer::id, format, Text.of("Format", "出力形式")));
    }

    @Override
    public Renderer rendererForFile(String fileName) {
        String lower = fileName.toLowerCase(Locale.ROOT);
        return services.renderers().stream()
                .filter(renderer -> renderer.fileEndings().stream().anyMatch(ending -> lower.endsWith("." + ending)))
                // A plug-in cannot take over an ending, and the order of installation decides nothing.
                .min(Comparator.comparing((Renderer each) -> !services.host().isBuiltIn(each))
                        .thenComparing(Renderer::id))
                .map(blame::watching)
                .orElseThrow(() -> new InputException(
                        new Location(fileName, 0, ""),
                        Text.of(
                                "no installed format writes a file of this name; end it in one of {0}",
                                "この拡張子に対応する出力形式がありません。使える拡張子: {0}",
                                Text.list(services.renderers().stream()
                                        .flatMap(renderer -> renderer.fileEndings().stream())
                                        .map(ending -> "." + ending)
                                        .sorted()
                                        .toList()))));
    }

    private <T extends Extension> T find(List<T> extensions, String name, Text role) {
        return Installed.extension(extensions, name, role, services::whyLeftOut);
    }

    private static Role role(String key, Text heading, List<? extends Extension> extensions) {
        return new Role(
                key,
                heading,
                extensions.stream()
                        .map(each -> new Item(each.id(), each.title(), each))
                        .toList());
    }

    private Fields data(Item item) {
        Origin origin = services.origin(item.service());
        return Fields.builder()
                .put("id", item.id())
                .put("title", new Value.Word(item.title()))
                .put("bundle", origin.bundle())
                .put("version", origin.version())
                .build();
    }
}
