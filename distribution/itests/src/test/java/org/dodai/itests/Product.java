package org.dodai.itests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The assembled product, and the checkout that it was built in. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("dodai.root"));
    static final Path HOME = ROOT.resolve("distribution/assembly/target/dodai");
    static final Path WALL = ROOT.resolve("examples/gravity-wall.yaml");

    /** How a command ended. */
    record Ended(int status, String out, String err) {}

    private Product() {}

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Runs the launcher in a process of its own, with a small heap and a locale that writes decimal commas. */
    static Ended dodai(Path folder, Object... arguments) throws IOException, InterruptedException {
        return dodaiWith(List.of(), folder, arguments);
    }

    /** Runs it with further options for the JVM. */
    static Ended dodaiWith(List<String> options, Path folder, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-Duser.language=de",
                "-Duser.country=DE",
                "-Dfile.encoding=ISO-8859-1",
                "-Ddodai.home=" + HOME,
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                HOME.resolve("lib") + File.separator + "*",
                "org.dodai.launcher.Main"));
        command.addAll(1, options);
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Ended(status, Files.readString(out), Files.readString(err));
    }
}
