package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Cases of version 1, with the results that they gave when they were saved. The numbers are not compared, since a method
 * may be corrected; the tests of each method hold those.
 */
class SavedCasesIT {
    private static final Path FOLDER = Product.ROOT.resolve("distribution/itests/src/test/saved/1");

    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @Test
    void everySavedCaseRunsAndGivesEveryKeyThatItGave() throws Exception {
        List<Path> cases = Product.files(FOLDER).stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .toList();
        Product.Ended ended = Product.dodai(
                folder,
                Stream.concat(Stream.of("run", "--format", "json"), cases.stream())
                        .toArray());
        assertThat(ended.status()).as(ended.err()).isZero();
        JsonNode results = JSON.readTree(ended.out());
        assertThat(results).isNotEmpty().hasSameSizeAs(cases);
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            String name = cases.get(i).getFileName().toString().replace(".yaml", ".json");
            lost(JSON.readTree(FOLDER.resolve(name).toFile()), results.get(i))
                    .forEach(key -> lost.add(name + ": " + key));
        }
        assertThat(lost).as("keys that are gone, or hold another kind of value").isEmpty();
    }

    @Test
    void everyStructureTypeHasASavedCase() throws Exception {
        assertThat(JSON.readTree(Product.dodai(folder, "list", "--format", "json")
                                .out())
                        .path("structure_types"))
                .isNotEmpty()
                .allSatisfy(type -> assertThat(FOLDER.resolve(type.path("id").asText() + ".yaml"))
                        .exists());
    }

    @Test
    void aRenamedOrRetypedKeyIsLostButANewOneIsNoLoss() throws IOException {
        JsonNode saved = JSON.readTree("{\"beta\": 3, \"pf\": null, \"rows\": [{\"x\": 1, \"ok\": true}]}");
        JsonNode now =
                JSON.readTree("{\"beta\": \"3\", \"pf\": 0.5, \"new\": 1, \"rows\": [{\"X\": 1, \"ok\": false}]}");
        assertThat(lost(saved, now)).containsExactly("/beta (NUMBER)", "/rows/*/x", "/rows/*/x (NUMBER)");
    }

    private static Set<String> lost(JsonNode saved, JsonNode now) {
        Set<String> lost = keys(saved, "").collect(Collectors.toCollection(TreeSet::new));
        keys(now, "").forEach(lost::remove);
        return lost;
    }

    /** The items of a list are pooled, since their number may change. A null may later be a number. */
    private static Stream<String> keys(JsonNode node, String path) {
        if (node.isArray()) {
            return node.valueStream().flatMap(item -> keys(item, path + "/*"));
        }
        return node.propertyStream().flatMap(member -> {
            String key = path + "/" + member.getKey();
            JsonNode value = member.getValue();
            Stream<String> own =
                    value.isNull() ? Stream.of(key) : Stream.of(key, key + " (" + value.getNodeType() + ")");
            return Stream.concat(own, keys(value, key));
        });
    }
}
