package org.dodai.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** Starts an OSGi framework on a folder of bundles and hands it the command line. */
public final class Main {
    private static final String COMMAND = "org.dodai.cli.Command";
    private static final int UNFINISHED = 3;

    private Main() {}

    public static void main(String[] arguments) {
        // The raw streams, so that the bytes are UTF-8 in any locale and a failed write is noticed.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Path home = Path.of(System.getProperty("dodai.home", ".")).normalize();
        System.getProperties()
                .putIfAbsent("dodai.plugins", home.resolve("plugins").toString());
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.showThreadName", "false");
        System.exit(run(home, List.of(arguments), out, err));
    }

    /** Returns the first argument that is neither an option nor the value of one. */
    static String commandIn(List<String> arguments) {
        boolean value = false;
        for (String argument : arguments) {
            if (!value && !argument.startsWith("-")) {
                return argument;
            }
            value = !value && argument.startsWith("--") && !argument.contains("=");
        }
        return "";
    }

    private static int run(Path home, List<String> arguments, OutputStream out, PrintStream err) {
        try (EmbeddedFramework framework =
                EmbeddedFramework.on(home).forCommand(commandIn(arguments)).start()) {
            addSpark(framework, home, err);
            // By reflection, so that the interface stays in its bundle and the launcher needs none of Dodai.
            Object command = framework.service(COMMAND);
            return (Integer) command.getClass()
                    .getMethod("run", List.class, OutputStream.class, OutputStream.class, boolean.class)
                    .invoke(command, arguments, out, err, onTerminal());
        } catch (InvocationTargetException e) {
            err.println("error: could not finish: " + e.getCause());
        } catch (IOException | BundleException | ReflectiveOperationException e) {
            err.println("error: Dodai could not start: " + e);
        }
        return UNFINISHED;
    }

    /** A shell script can tell whether standard error is a terminal. A batch file cannot, and leaves it to Java. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
    private static boolean onTerminal() {
        String told = System.getProperty("dodai.terminal", "false");
        return told.equals("console") ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** The add-on loads the jars of its own {@code lib} folder. If it is broken, the rest still works. */
    private static void addSpark(EmbeddedFramework framework, Path home, PrintStream err) {
        String named = System.getenv().getOrDefault("DODAI_SPARK", "");
        Path folder = named.isEmpty() ? home.resolve("spark") : Path.of(named);
        try {
            if (Files.isDirectory(folder)) {
                framework.install(EmbeddedFramework.jarsIn(folder));
            } else if (!named.isEmpty()) {
                err.println("warning: DODAI_SPARK names " + named + ", which is not a folder");
            }
        } catch (IOException | BundleException e) {
            err.println("warning: the add-on in " + folder + " was not started: " + e.getMessage());
        }
    }
}
