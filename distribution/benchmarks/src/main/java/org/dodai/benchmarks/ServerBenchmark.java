package org.dodai.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Starts {@code dodai serve} and checks the gravity wall at changing widths: first one request at a time, as an editor does, and
 * then under load. The property {@code dodai.command} names another script than the checkout's.
 */
public final class ServerBenchmark {
    private static final int CLIENTS = 20;
    private static final int PER_SECOND = 200;
    private static final int WIDTHS = 100;
    private static final int STRETCH_SECONDS = 10;

    private final Process server;
    private final String address;
    private final byte[] wall;
    private final List<byte[]> expected = new ArrayList<>();

    private ServerBenchmark(Process server, String address, byte[] wall) {
        this.server = server;
        this.address = address;
        this.wall = wall;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        Path root = Path.of(System.getProperty("dodai.root", "."));
        System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
        Process server = new ProcessBuilder(
                        System.getProperty(
                                "dodai.command", root.resolve("dodai").toString()),
                        "serve",
                        "--port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            String line = Objects.requireNonNull(
                    server.inputReader(StandardCharsets.UTF_8).readLine(), "No server");
            ServerBenchmark benchmark = new ServerBenchmark(
                    server,
                    line.substring(line.indexOf("http")),
                    Files.readAllBytes(root.resolve("examples/gravity-wall.yaml")));
            benchmark.edits("json");
            benchmark.edits("html");
            benchmark.load(seconds);
        } finally {
            server.destroy();
        }
    }

    private void edits(String format) throws IOException {
        double[] millis = new double[WIDTHS];
        for (int width = 0; width < WIDTHS; width++) {
            long start = System.nanoTime();
            byte[] answer = check(width, format);
            millis[width] = (double) (System.nanoTime() - start) / 1e6;
            if (format.equals("json")) {
                expected.add(answer);
            }
        }
        print(
                "%s, one at a time: first %.0f ms, then %s",
                format, millis[0], spread(Arrays.copyOfRange(millis, 1, WIDTHS)));
    }

    private void load(int seconds) throws IOException, InterruptedException, ExecutionException {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            print("live heap before the load: %.1f MB", liveMegabytes());
            long start = System.nanoTime();
            double[] millis = new double[seconds * PER_SECOND];
            List<Future<Integer>> errors = IntStream.range(0, CLIENTS)
                    .mapToObj(client -> clients.submit(() -> client(client, start, millis)))
                    .toList();
            for (int second = STRETCH_SECONDS; second <= seconds; second += STRETCH_SECONDS) {
                Duration before = cpu();
                TimeUnit.NANOSECONDS.sleep(start + TimeUnit.SECONDS.toNanos(second) - System.nanoTime());
                print(
                        "at %d s: the server used %.2f cores",
                        second, (double) cpu().minus(before).toMillis() / 1e3 / STRETCH_SECONDS);
            }
            int failed = 0;
            for (Future<Integer> count : errors) {
                failed += count.get();
            }
            double elapsed = (double) (System.nanoTime() - start) / 1e9;
            print("%d checks in %.1f s, %d wrong or refused; %s", millis.length, elapsed, failed, spread(millis));
            print("server CPU since its start: %.1f s", (double) cpu().toMillis() / 1e3);
            print("live heap after the load: %.1f MB", liveMegabytes());
        } finally {
            clients.shutdownNow();
        }
    }

    /** Latency counts from when a request was due, so a server that falls behind cannot hide it. */
    private int client(int number, long start, double[] millis) throws InterruptedException {
        int errors = 0;
        for (int request = number; request < millis.length; request += CLIENTS) {
            long due = start + TimeUnit.SECONDS.toNanos(request) / PER_SECOND;
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            try {
                errors += Arrays.equals(check(request % WIDTHS, "json"), expected.get(request % WIDTHS)) ? 0 : 1;
            } catch (IOException e) {
                errors++;
            }
            millis[request] = (double) (System.nanoTime() - due) / 1e6;
        }
        return errors;
    }

    private byte[] check(int width, String format) throws IOException {
        String query = "?format=" + format + "&set=base_width=" + (250 + width) / 100.0 + "&set="
                + URLEncoder.encode("analyses={check: {}}", StandardCharsets.UTF_8);
        URLConnection connection =
                URI.create(address + "api/v1/run" + query).toURL().openConnection();
        connection.setDoOutput(true);
        connection.getOutputStream().write(wall);
        try (InputStream answer = connection.getInputStream()) {
            return answer.readAllBytes();
        }
    }

    private Duration cpu() {
        return server.info().totalCpuDuration().orElseThrow();
    }

    /** The histogram collects the garbage first, and ends with the total. */
    private double liveMegabytes() throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process tool = new ProcessBuilder(jcmd.toString(), String.valueOf(server.pid()), "GC.class_histogram").start();
        String table = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Double.parseDouble(table.substring(table.lastIndexOf(' ') + 1)) / 1e6;
    }

    private static String spread(double[] millis) {
        double[] sorted = DoubleStream.of(millis).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 99%% within %.1f ms, worst %.1f ms",
                sorted[sorted.length / 2],
                sorted[(sorted.length - 1) * 99 / 100],
                sorted[sorted.length - 1]);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
