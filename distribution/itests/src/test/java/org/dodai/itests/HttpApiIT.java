package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dodai.itests.Client.Sent;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The API of a server with its default settings. */
@Timeout(180)
class HttpApiIT {
    private static final String RUN = "/api/v1/run?";

    @TempDir
    static Path folder;

    private static Server server;
    private static Client client;
    private static String wall;

    @BeforeAll
    static void start() throws IOException {
        server = Server.start(folder);
        client = Client.of(server);
        wall = Files.readString(Product.WALL);
    }

    @AfterAll
    static void stopsCleanlyWithAJobRunning() throws IOException {
        try {
            client.submit(Client.sampling("2e9"));
        } finally {
            server.close();
        }
        assertThat(server.log().lines()).containsExactly("Open it in a browser. Ctrl+C stops it.");
    }

    @Test
    void aRunAndAJobGiveTheBytesOfTheCommandLine() throws Exception {
        String printed =
                Product.dodai(folder, "run", Product.WALL, "--format", "json").out();
        Client curl = client.with("Content-Type", "application/x-www-form-urlencoded");
        assertThat(curl.post(RUN + "name=gravity-wall.yaml", wall).expect(200).text())
                .isEqualTo(printed);

        Answer accepted = client.post("/api/v1/jobs", List.of(new Sent("gravity-wall.yaml", wall)))
                .expect(202);
        String job = accepted.headers().get("location");
        JsonNode done = client.await(job, state -> false);
        assertDescribed("Job", accepted.json());
        assertDescribed("Job", done);
        assertThat(done.get("progress").asDouble()).isEqualTo(1);
        assertThat(client.post(job + "/cancel", "").json().get("state").asText())
                .isEqualTo("done");
        assertThat(client.get(job + "/result").text()).isEqualTo(printed);
        assertThat(client.get(job + "/result?format=html&lang=ja").text()).contains("安全率");
        assertThat(client.get(job + "/result?format=xlsx").text()).startsWith("PK");
        client.send("DELETE", job, "").expect(204);
        client.get(job).problem(404, "not-found");
    }

    @Test
    void aCaseInJsonRunsWithItsSettings() throws IOException {
        String json = """
                {"dodai": 1, "structure": {"type": "formula", "variables": {"R": 6, "S": 4},
                 "checks": {"c": {"capacity": "R", "demand": "S"}}}, "analyses": {"check": {}}}""";
        Answer answer =
                client.with("Content-Type", "application/json").post(RUN + Client.set("variables.R", "10"), json);
        assertThat(answer.expect(200)
                        .json()
                        .at("/results/check/checks/c/factor")
                        .asDouble())
                .isEqualTo(2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"試験/杭 1.csv", "杭 1.csv", "試験\\杭 1.csv"})
    void filesComeWithTheCase(String name) throws IOException {
        String bias = "{dodai: 1, analyses: {bias: {data: 試験/杭 1.csv, measured: m, predicted: p, resamples: 0}}}";
        Sent table = new Sent(name, "m,p\n8,10\n9,10\n12,10\n13,10\n18,10\n");
        JsonNode result = client.post(RUN, List.of(new Sent("偏り.yaml", bias), table))
                .expect(200)
                .json();
        assertThat(result.at("/results/bias").findValue("mean").asDouble()).isCloseTo(1.2, within(1e-12));
        assertThat(client.post(RUN, List.of(new Sent("a.yaml", bias), table, table))
                        .problem(400, "bad-request"))
                .contains("Two files");
    }

    @Test
    void everyFaultHasItsPlace() throws Exception {
        String faulty = wall.replace("height: 5.0", "height: -5").replace("surcharge:", "surchage:");
        Answer answer = client.post(RUN + "lang=ja", faulty);
        answer.problem(400, "invalid-input");
        assertDescribed("Problem", answer.json());
        List<String> lines = faulty.lines().toList();
        assertThat(answer.json()
                        .get("errors")
                        .valueStream()
                        .map(error ->
                                error.get("line") + " " + error.get("path").asText()))
                .containsExactlyInAnyOrder(
                        (lines.indexOf("  height: -5") + 1) + " structure.height",
                        (lines.indexOf("  surchage: 10") + 1) + " structure.surchage");
        String job = client.submit(faulty);
        assertDescribed("Job", client.await(job, state -> false));
        assertThat(client.get(job + "?lang=ja").json().get("problem")).isEqualTo(answer.json());
        assertThat(client.get(job + "/result?lang=ja").json()).isEqualTo(answer.json());
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/v1/run, 405, method-not-allowed",
        "TRACE, /, 405, method-not-allowed",
        "POST, /api/v1/run, 400, invalid-input",
        "GET, /api/v1/catalog?fromat=text, 400, bad-request",
        "GET, /api/v1/catalog?format=doc, 400, invalid-input",
        "GET, /api/v1/catalog?lang=fr, 400, bad-request",
        "GET, /api/v1/catalog?lang=%zz, 400, bad-request",
        "GET, /api/v1/catalog/dam, 404, not-found",
        "GET, /webjars/../META-INF/MANIFEST.MF, 404, not-found",
        "GET, /webjars/%2e%2e/x.js, 400, bad-request",
        "GET, /%, 400, bad-request"
    })
    void everyErrorIsAProblem(String method, String path, int status, String kind) throws IOException {
        Answer answer = client.send(method, path, "");
        answer.problem(status, kind);
        assertDescribed("Problem", answer.json());
    }

    @Test
    void soAreBrokenHeadersAndBodies() throws IOException {
        client.with("Padding", "x".repeat(20_000)).get("/").problem(431, "too-large");
        client.with("Content-Type", "multipart/form-data").post(RUN, wall).problem(400, "bad-request");
        client.with("Content-Type", "multipart/form-data; boundary=b")
                .post(RUN, "--b\r\nContent-Disposition: form-data; name=case\r\n\r\n" + wall)
                .problem(400, "bad-request");
    }

    @Test
    void cancellingStopsTheWork() throws Exception {
        String job = client.submit(Client.sampling("2e9"));
        JsonNode running = client.await(job, state -> state.get("seconds_left").isNumber());
        assertThat(running.get("progress").asDouble()).isStrictlyBetween(0.0, 1.0);
        client.get(job + "/result").problem(409, "no-result");
        assertThat(client.post(job + "/cancel", "").json().get("state").asText())
                .isEqualTo("cancelled");
        client.get(job + "/result").problem(409, "no-result");
        assertThat(fallsIdle()).isTrue();
    }

    @Test
    void usersTextStaysText() throws IOException {
        String markup = "<script>alert(1)</script>";
        Answer sheet = client.post(
                RUN + "format=html&download=true&name=" + Client.encode("擁壁\"\r\nX-Sent: 1.yaml"),
                wall.replace("Standard 5 m gravity wall", markup).replace("level2", "'<b>x'"));
        assertThat(sheet.expect(200).text()).doesNotContain(markup, "<b>x").contains("&lt;script&gt;");
        assertThat(sheet.headers().get("content-security-policy")).doesNotContain("script-src");
        assertThat(sheet.headers()).doesNotContainKey("x-sent");
        assertThat(sheet.headers().get("content-disposition")).endsWith("UTF-8''%E6%93%81%E5%A3%81___X-Sent_%201.html");
    }

    @Test
    void thePageMayRunOnlyItsOwnScripts() throws IOException {
        Answer page = client.get("/").expect(200);
        assertThat(page.headers().get("content-security-policy"))
                .contains("script-src 'self';", "frame-ancestors 'none'");
        client.with("If-None-Match", page.headers().get("etag")).get("/").expect(304);
    }

    @Test
    void aPortInUseIsNamed() throws Exception {
        Product.Ended ended =
                Product.dodai(folder, "serve", "--port", server.uri().getPort());
        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err().lines())
                .singleElement()
                .asString()
                .contains("port " + server.uri().getPort(), "--port 0");
    }

    /** Each block runs in a shell, and must print the JSON that follows it, if any does. */
    @Test
    void theManualsExamplesRun() throws Exception {
        assumeTrue(Stream.of("/usr/bin/curl", "/bin/sh").map(Path::of).allMatch(Files::isExecutable), "curl is needed");
        Files.createSymbolicLink(folder.resolve("examples"), Product.ROOT.resolve("examples"));
        List<MatchResult> blocks = Pattern.compile(
                        "```sh tested-by=HttpApiIT\n(?!\\./dodai)(.*?)```\n(?:\n```json\n(.*?)```)?", Pattern.DOTALL)
                .matcher(Files.readString(Product.ROOT.resolve("docs/http-api.md")))
                .results()
                .toList();
        assertThat(blocks).hasSizeGreaterThan(3);
        for (MatchResult block : blocks) {
            String curl = "curl() { /usr/bin/curl --noproxy '*' %s \"$@\"; }\n"
                    .formatted(block.group(2) == null ? "-fsS" : "-sS");
            String script =
                    block.group(1).replace("127.0.0.1:8080", server.uri().getAuthority());
            Process shell = new ProcessBuilder("/bin/sh", "-ec", curl + script)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(shell.waitFor()).as(script + printed).isZero();
            if (block.group(2) != null) {
                assertThat(Answer.JSON.readTree(printed)).isEqualTo(Answer.JSON.readTree(block.group(2)));
            }
        }
        assertThat(folder.resolve("wall.html")).content(StandardCharsets.UTF_8).contains("安全率");
    }

    /** The compiler's threads may be busy for a while yet. The job would have been for minutes. */
    private static boolean fallsIdle() throws InterruptedException {
        for (int attempt = 0; attempt < 30; attempt++) {
            Duration before = server.cpu();
            Thread.sleep(500);
            if (server.cpu().minus(before).toMillis() <= 20) {
                return true;
            }
        }
        return false;
    }

    private static void assertDescribed(String schemaName, JsonNode value) throws IOException {
        JsonNode components = client.get("/api/v1/openapi.json").json().get("components");
        components.get("schemas").forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        ObjectNode schema = Answer.JSON.createObjectNode().put("$ref", "#/$defs/" + schemaName);
        schema.set("$defs", components.get("schemas"));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema.toString().replace("#/components/schemas/", "#/$defs/"))
                        .validate(value.toString(), InputFormat.JSON))
                .isEmpty();
    }
}
