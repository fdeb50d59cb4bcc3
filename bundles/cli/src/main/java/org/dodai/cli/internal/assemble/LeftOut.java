package org.dodai.cli.internal.assemble;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.cli.internal.assemble.Features.Feature;

/** Records which features would bring each name that a distribution lacks, for the engine's "not installed". */
final class LeftOut {
    private static final String FILE = "framework.properties";
    private static final String PREFIX = "dodai.absent.";

    private LeftOut() {}

    /**
     * Adds the names that the dropped bundles offer to those that the source already lacked.
     *
     * @param list the data of {@code dodai list} in the source
     */
    static void write(Path source, Path target, Value list, Collection<Feature> features, List<Jar> dropped)
            throws IOException {
        SortedMap<String, SortedSet<String>> bringers = new TreeMap<>();
        for (Jar jar : dropped) {
            List<String> listing = features.stream()
                    .filter(feature -> feature.bundles().contains(jar.coordinates()))
                    .map(Feature::name)
                    .toList();
            for (Value service : parts(list).flatMap(LeftOut::parts).toList()) {
                if (word(service, "bundle").equals(jar.symbolicName())) {
                    bringers.computeIfAbsent(word(service, "id"), id -> new TreeSet<>())
                            .addAll(listing);
                }
            }
        }
        List<String> lines = new ArrayList<>(
                Files.exists(source.resolve(FILE))
                        ? Files.readAllLines(source.resolve(FILE))
                        : List.of("# OSGi framework properties. " + PREFIX
                                + "NAME tells which features would bring NAME."));
        bringers.forEach((name, names) -> lines.add(PREFIX + name + " = " + String.join(",", names)));
        Files.writeString(target.resolve(FILE), String.join("\n", lines) + "\n");
    }

    private static Stream<Value> parts(Value value) {
        if (value instanceof Fields fields) {
            return fields.entries().values().stream();
        }
        return value instanceof Value.Items items ? items.items().stream() : Stream.empty();
    }

    private static String word(Value service, String key) {
        return service.at(key).orElse(Fields.EMPTY) instanceof Value.Word word
                ? word.text().english()
                : "";
    }
}
