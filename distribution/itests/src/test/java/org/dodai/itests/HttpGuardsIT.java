package org.dodai.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dodai.itests.Client.Sent;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guards of a server that has a token and tight limits. Every decoy is the test's own. */
@Timeout(180)
class HttpGuardsIT {
    private static final String TOKEN = "a/test+token";
    private static final String RUN = "/api/v1/run?";
    private static final String CATALOG = "/api/v1/catalog";

    @TempDir
    static Path folder;

    private static Server server;
    private static Client client;
    private static String wall;

    @BeforeAll
    static void start() throws IOException {
        server = Server.start(
                folder,
                "--token",
                TOKEN,
                "--allow-host",
                "dodai.example",
                "--max-body-mib",
                1,
                "--max-files",
                2,
                "--max-jobs",
                2);
        client = Client.of(server).with("Authorization", "Bearer " + TOKEN);
        wall = Files.readString(Product.WALL);
        client.post(RUN, wall).expect(200);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void everythingNeedsTheTokenWhichABrowserKeepsInACookie() throws IOException {
        Client stranger = Client.of(server);
        for (String path : List.of("/", CATALOG, "/?token=wrong", CATALOG + "?token=" + Client.encode(TOKEN))) {
            stranger.get(path).problem(401, "unauthorized");
        }
        stranger.with("Authorization", "Bearer " + TOKEN + "x").get(CATALOG).problem(401, "unauthorized");
        String cookie = stranger.get("/?token=" + Client.encode(TOKEN))
                .expect(303)
                .headers()
                .get("set-cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite");
        stranger.with("Cookie", cookie.substring(0, cookie.indexOf(';')))
                .get(CATALOG)
                .expect(200);
    }

    @Test
    void foreignHostsAndOriginsAreRefusedEvenWithTheToken() throws IOException {
        client.with("Host", "other.example").get(CATALOG).problem(403, "forbidden");
        for (String origin : List.of("http://other.example", "http://127.0.0.1:1", "null")) {
            client.with("Origin", origin).post(RUN, wall).problem(403, "forbidden");
        }
        Client otherSite = client.with("Sec-Fetch-Site", "cross-site");
        otherSite.get(CATALOG).problem(403, "forbidden");
        otherSite.with("Sec-Fetch-Dest", "document").get("/").expect(200);
        client.with("Host", "dodai.example").get(CATALOG).expect(200);
        client.with("Origin", "http://127.0.0.1:" + client.port())
                .post(RUN, wall)
                .expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "bias.yaml, analyses.bias.data",
        "pile.yaml, ground.borehole",
        "pile-from-load-tests.yaml, formula.file",
        "wall-displacement.yaml, displacement.record"
    })
    void aCaseReadsNothingOnTheServer(String example, String key) throws IOException {
        Path decoy = Files.writeString(folder.resolve("decoy.txt"), "kept,secret\n1,2\n");
        String yaml = Files.readString(Product.ROOT.resolve("examples").resolve(example));
        try (ServerSocket listener = listener()) {
            for (String name : List.of(
                    decoy.toString(),
                    "decoy.txt",
                    "../" + folder.getFileName() + "/decoy.txt",
                    decoy.toUri().toString(),
                    url(listener))) {
                Answer answer = client.post(
                        RUN + "name=" + Client.encode(folder + "/case.yaml") + Client.set(key, "'" + name + "'"), yaml);
                answer.problem(400, "invalid-input");
                assertThat(answer.json().findValuesAsText("message"))
                        .contains("the file " + name + " did not come with the case.");
            }
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void norDoesItsXmlAndNoUploadIsWritten() throws IOException {
        Path decoy = Files.writeString(folder.resolve("entity.txt"), "kept-secret");
        String log = Files.readString(Product.ROOT.resolve("examples/logs/synthetic.xml"));
        try (ServerSocket listener = listener()) {
            String typed = log.replace(
                    "?>", "?><!DOCTYPE x SYSTEM '" + url(listener) + "' [<!ENTITY e SYSTEM '" + decoy.toUri() + "'>]>");
            Answer answer = client.post("/api/v1/inspect", typed.replace("Synthetic-1", "&e;"));
            answer.problem(400, "invalid-input");
            assertThat(answer.text()).doesNotContain("kept-secret");
            client.post("/api/v1/inspect", typed).expect(200);
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
        }
        client.post(RUN, List.of(new Sent("new.yaml", wall), new Sent(decoy.toString(), "changed")))
                .expect(200);
        assertThat(decoy).hasContent("kept-secret");
        assertThat(folder.resolve("new.yaml")).doesNotExist();
    }

    @Test
    void largeRequestsAreRefused() throws IOException {
        assertThat(client.with("Content-Length", "5000000000")
                        .send("POST", RUN, "")
                        .problem(413, "too-large"))
                .contains("1 MiB");
        String chunk = "#".repeat(1200 * 1024);
        client.with("Transfer-Encoding", "chunked")
                .send("POST", RUN, Integer.toHexString(chunk.length()) + "\r\n" + chunk + "\r\n0\r\n\r\n")
                .problem(413, "too-large");
        List<Sent> files =
                IntStream.range(0, 50).mapToObj(i -> new Sent("f" + i, wall)).toList();
        client.post(RUN, files.subList(0, 3)).expect(200);
        client.post(RUN, files.subList(0, 4)).problem(413, "too-large");
        client.post(RUN, files).problem(413, "too-large");
    }

    @Test
    void soAreCasesThatSwell() throws IOException {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
        IntStream.range(1, 30)
                .forEach(i -> aliases.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n"));
        assertThat(client.post(RUN, aliases.toString()).problem(400, "invalid-input"))
                .contains("aliases");
        assertThat(client.post(RUN, Client.sampling("1e12")).problem(413, "too-much-work"))
                .contains("would take about");
    }

    @Test
    void aCaseThatFillsTheMemoryFailsAlone() throws IOException {
        String greedy = """
                dodai: 1
                structure:
                  type: formula
                  variables: {R: 2}
                  limit_states: {g: SUM}
                analyses:
                  sweep: {over: {variables.R: {from: 1, to: 2, points: 2500}}}
                """.replace("SUM", "R" + "+R".repeat(4000));
        assertThat(client.post(RUN, greedy).problem(413, "too-much-work")).contains("memory");
        client.post(RUN, wall).expect(200);
    }

    @Test
    void heavyWorkFillsItsOwnQueueAndSmallCasesStillRun() throws Exception {
        String heavy = Client.sampling("1e9");
        List<String> jobs = List.of(client.submit(heavy), client.submit(heavy));
        try {
            Answer refused = client.post("/api/v1/jobs", heavy);
            refused.problem(429, "busy");
            assertThat(refused.headers()).containsKey("retry-after");
            client.post(RUN, heavy).problem(429, "busy");
            client.post(RUN, wall).expect(200);
            for (String job : jobs) {
                double before = client.get(job).json().get("progress").asDouble();
                assertThat(client.await(job, state -> state.get("progress").asDouble() > before)
                                .get("state")
                                .asText())
                        .isEqualTo("running");
            }
        } finally {
            for (String job : jobs) {
                client.send("DELETE", job, "").expect(204);
            }
        }
    }

    private static ServerSocket listener() throws IOException {
        ServerSocket listener = new ServerSocket(0, 10, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        listener.setSoTimeout(20);
        return listener;
    }

    private static String url(ServerSocket listener) {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/decoy.txt";
    }
}
