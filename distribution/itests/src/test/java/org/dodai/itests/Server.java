package org.dodai.itests;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code dodai serve} in a process of its own, on a free port of the loopback address. */
final class Server implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final URI uri;

    private Server(Process process, Path log, URI uri) {
        this.process = process;
        this.log = log;
        this.uri = uri;
    }

    static Server start(Path folder, Object... options) throws IOException {
        Path log = Files.createTempFile(folder, "server", ".log");
        Object[] arguments = Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                .toArray();
        ProcessBuilder launcher =
                Product.process(folder, Product.launcher(List.of(), arguments)).redirectError(log.toFile());
        launcher.environment().remove("DODAI_TOKEN");
        Process process = launcher.start();
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (line == null) {
            throw new IOException("The server did not start: " + Files.readString(log));
        }
        return new Server(process, log, URI.create(line.substring(line.indexOf("http"))));
    }

    /** Returns the address that it printed. */
    URI uri() {
        return uri;
    }

    Duration cpu() {
        return process.info().totalCpuDuration().orElseThrow();
    }

    /** Returns what it has written to standard error. */
    String log() throws IOException {
        return Files.readString(log);
    }

    /** Stops it as a service manager would. */
    @Override
    public void close() {
        process.destroy();
        try {
            process.onExit().orTimeout(30, TimeUnit.SECONDS).join();
        } finally {
            process.destroyForcibly();
        }
    }
}
