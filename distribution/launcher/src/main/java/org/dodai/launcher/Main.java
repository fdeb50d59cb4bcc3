package org.dodai.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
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
        Path bundles = Path.of(System.getProperty("dodai.home", ".")).resolve("bundles");
        System.exit(run(bundles, List.of(arguments), out, err));
    }

    private static int run(Path bundles, List<String> arguments, OutputStream out, PrintStream err) {
        try (EmbeddedFramework framework = EmbeddedFramework.start(bundles)) {
            // By reflection, so that the interface stays in its bundle and the launcher needs none of Dodai.
            Object command = framework.service(COMMAND);
            return (Integer) command.getClass()
                    .getMethod("run", List.class, OutputStream.class, OutputStream.class, boolean.class)
                    .invoke(command, arguments, out, err, Boolean.getBoolean("dodai.terminal"));
        } catch (InvocationTargetException e) {
            err.println("error: could not finish: " + e.getCause());
        } catch (IOException | BundleException | ReflectiveOperationException e) {
            err.println("error: Dodai could not start: " + e);
        }
        return UNFINISHED;
    }
}
