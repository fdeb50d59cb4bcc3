package org.dodai.itests;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The assembled product, and the checkout that it was built in. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("dodai.root"));
    static final Path HOME = ROOT.resolve("distribution/assembly/target/dodai");
    static final Path WALL = ROOT.resolve("examples/gravity-wall.yaml");
    static final Path HOSTS = ROOT.resolve("distribution/itests/target/hosts");

    /** How a command ended. */
    record Ended(int status, String out, String err) {}

    private Product() {}

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static Path named(Path folder, String pattern) throws IOException {
        return files(folder).stream()
                .filter(file -> file.getFileName().toString().matches(pattern))
                .findFirst()
                .orElseThrow(() -> new AssertionError(folder + " has no " + pattern));
    }

    /** Waits for something that another thread or process brings about, or fails with the state that it is in. */
    static void await(Duration patience, Callable<Boolean> done, Callable<?> state) throws Exception {
        long start = System.nanoTime();
        while (!done.call()) {
            if (System.nanoTime() - start > patience.toNanos()) {
                throw new AssertionError("Gave up waiting: " + state.call());
            }
            Thread.sleep(100);
        }
    }

    /** Returns the catalog of a server on this machine, or nothing while it does not answer. */
    static String catalogAt(int port) throws IOException {
        URLConnection request = URI.create("http://127.0.0.1:" + port + "/api/v1/catalog")
                .toURL()
                .openConnection(Proxy.NO_PROXY);
        request.setRequestProperty("Connection", "close");
        try (InputStream body = request.getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException notYet) {
            return "";
        }
    }

    /** Returns the files below a folder of the checkout, without what is hidden or was built. */
    static List<Path> sources(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : files(folder)) {
            if (!file.getFileName().toString().matches("\\..*|target|node_modules")) {
                found.addAll(Files.isDirectory(file) ? sources(file) : List.of(file));
            }
        }
        return found;
    }

    /** Returns the example cases that need no plug-in. */
    static List<Path> examples() throws IOException {
        return sources(WALL.getParent()).stream()
                .filter(file -> file.toString().endsWith(".yaml")
                        && Stream.of("formulas", "data", "plugins")
                                .map(WALL::resolveSibling)
                                .noneMatch(file::startsWith))
                .toList();
    }

    /** Runs the launcher in a process of its own, with a small heap and a locale that writes decimal commas. */
    static Ended dodai(Path folder, Object... arguments) throws IOException, InterruptedException {
        return dodaiWith(List.of(), folder, arguments);
    }

    /** Runs it with further options for the JVM. */
    static Ended dodaiWith(List<String> options, Path folder, Object... arguments)
            throws IOException, InterruptedException {
        return java(folder, launcher(options, arguments));
    }

    /** Returns the arguments of {@code java} that start the launcher. */
    static List<Object> launcher(List<String> options, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of(
                "-Xmx256m",
                "-Duser.language=de",
                "-Duser.country=DE",
                "-Dfile.encoding=ISO-8859-1",
                "-Ddodai.home=" + HOME,
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                HOME.resolve("lib") + File.separator + "*",
                "org.dodai.launcher.Main"));
        command.addAll(0, options);
        command.addAll(Arrays.asList(arguments));
        return command;
    }

    /** Prepares a process of the Java that runs the tests. */
    static ProcessBuilder process(Path folder, List<?> arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        // These processes are short, and the optimising compiler would cost more than it saves.
        List<String> command = Stream.concat(
                        Stream.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), arguments.stream())
                .map(Object::toString)
                .toList();
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    static Ended java(Path folder, List<?> arguments) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        int status = process(folder, arguments)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Ended(status, Files.readString(out), Files.readString(err));
    }
}
