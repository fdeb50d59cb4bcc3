package org.dodai.web.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dodai.engine.Engine;
import org.dodai.web.internal.Settings;
import org.dodai.web.internal.http.Problem;
import org.dodai.web.internal.work.Runner;
import org.dodai.web.internal.work.SubmittedJob;
import org.junit.jupiter.api.Test;

/** Holds the description to the code. The integration tests hold the answers to its schemas. */
class OpenApiTest {
    private final JsonNode description =
            new ObjectMapper().readTree(ApiRoutes.class.getResourceAsStream("openapi.json"));

    OpenApiTest() throws IOException {}

    @Test
    void itHasEveryRouteWithItsParametersAndNoOther() {
        Map<String, Set<String>> described = new TreeMap<>();
        for (Map.Entry<String, JsonNode> path : description.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                described.put(
                        operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(),
                        operation
                                .getValue()
                                .get("parameters")
                                .valueStream()
                                .map(this::resolve)
                                .filter(parameter ->
                                        parameter.get("in").asText().equals("query"))
                                .map(parameter -> parameter.get("name").asText())
                                .collect(Collectors.toSet()));
            }
        }
        Engine engine = Engine.of(List.of());
        try (Runner runner = new Runner(engine, Settings.read(key -> Optional.empty()))) {
            assertThat(described)
                    .isEqualTo(new ApiRoutes(engine, runner)
                            .routes().stream()
                                    .collect(Collectors.toMap(
                                            route -> route.method() + " " + route.pattern(),
                                            route -> route.parameters().orElseThrow())));
        }
    }

    @Test
    void itHasEveryStateAndKindOfProblem() {
        assertThat(description
                        .at("/components/schemas/Job/properties/state/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyElementsOf(Stream.of(SubmittedJob.State.values())
                        .map(state -> state.name().toLowerCase(Locale.ROOT))
                        .toList());
        assertThat(description
                        .at("/components/schemas/Problem/properties/type/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .containsExactlyElementsOf(
                        Stream.of(Problem.Kind.values()).map(Problem.Kind::type).toList());
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(description.findParents("$ref"))
                .isNotEmpty()
                .noneMatch(node -> resolve(node).isMissingNode());
    }

    private JsonNode resolve(JsonNode reference) {
        return description.at(reference.get("$ref").asText().substring(1));
    }
}
