package org.dodai.itests;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Speaks HTTP over a bare socket, since the JDK's clients will not send a Host or a URL that is wrong. */
record Client(int port, Map<String, String> headers) {
    private static final String BOUNDARY = "between-the-parts";

    /** The files of a multipart body, the first of which is the case. */
    record Sent(String name, String content) {}

    static Client of(Server server) {
        int port = server.uri().getPort();
        return new Client(port, Map.of("Host", "127.0.0.1:" + port, "Connection", "close"));
    }

    static String set(String path, String yaml) {
        return "&set=" + encode(path + "=" + yaml);
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(port, more);
    }

    Answer get(String path) throws IOException {
        return send("GET", path, "");
    }

    Answer post(String path, String body) throws IOException {
        return with("Content-Length", String.valueOf(body.getBytes(StandardCharsets.UTF_8).length))
                .send("POST", path, body);
    }

    Answer post(String path, List<Sent> files) throws IOException {
        StringBuilder body = new StringBuilder();
        for (Sent file : files) {
            body.append("--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(BOUNDARY, body.isEmpty() ? "case" : "file", file.name(), file.content()));
        }
        return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .post(path, body + "--" + BOUNDARY + "--\r\n");
    }

    Answer send(String method, String path, String body) throws IOException {
        StringBuilder request = new StringBuilder(method + " " + path + " HTTP/1.1\r\n");
        headers.forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(120_000);
            socket.getOutputStream().write((request + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
            return Answer.parse(socket.getInputStream().readAllBytes());
        }
    }

    /** Returns the path of a new job. */
    String submit(String body) throws IOException {
        return post("/api/v1/jobs", body).expect(202).headers().get("location");
    }

    /** Returns a job's state once it meets a condition, or has ended. */
    JsonNode await(String job, Predicate<JsonNode> condition) throws IOException, InterruptedException {
        while (true) {
            JsonNode state = get(job).expect(200).json();
            if (condition.test(state) || !state.get("state").asText().equals("running")) {
                return state;
            }
            Thread.sleep(50);
        }
    }

    /** A simulation of so many samples that it lasts as long as a test needs. */
    static String sampling(String samples) {
        return """
                dodai: 1
                structure:
                  type: formula
                  variables: {R: {dist: lognormal, mean: 200, cov: 0.1}, S: {dist: gumbel, mean: 100, cov: 0.2}}
                  limit_states: {g: R - S}
                analyses:
                  reliability: {method: monte-carlo, samples: SAMPLES}
                """.replace("SAMPLES", samples);
    }
}
