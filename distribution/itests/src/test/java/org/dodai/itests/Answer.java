package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An HTTP response, with its header names in lower case and its body as UTF-8. */
record Answer(int status, Map<String, String> headers, String text) {
    static final ObjectMapper JSON = new ObjectMapper();

    static Answer parse(byte[] bytes) {
        String[] halves = new String(bytes, StandardCharsets.UTF_8).split("\r\n\r\n", 2);
        return new Answer(
                Integer.parseInt(halves[0].split(" ", 3)[1]),
                halves[0]
                        .lines()
                        .skip(1)
                        .map(line -> line.split(": ", 2))
                        .collect(Collectors.toMap(header -> header[0].toLowerCase(Locale.ROOT), header -> header[1])),
                halves[1]);
    }

    JsonNode json() throws IOException {
        return JSON.readTree(text);
    }

    Answer expect(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        assertThat(headers).containsEntry("x-content-type-options", "nosniff");
        assertThat(headers.get("content-security-policy")).startsWith("default-src 'none'");
        return this;
    }

    /** Asserts that this is a problem of one kind, and returns its detail. */
    String problem(int expected, String kind) throws IOException {
        expect(expected);
        assertThat(headers).containsEntry("content-type", "application/problem+json");
        assertThat(json().get("type").asText()).as(text).isEqualTo("urn:dodai:problem:" + kind);
        assertThat(json().get("status").asInt()).isEqualTo(expected);
        return json().get("detail").asText();
    }
}
