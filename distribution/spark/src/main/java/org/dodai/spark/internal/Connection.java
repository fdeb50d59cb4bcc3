package org.dodai.spark.internal;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.spark.internal.link.Cluster;
import org.osgi.framework.BundleContext;

/** Spark's jars, loaded apart from everything else, and the driver that runs in them. */
final class Connection implements AutoCloseable {
    private static final int CONNECT_MILLIS = 5000;

    private final String master;
    private final URLClassLoader loader;
    private final Cluster cluster;

    Connection(String master, BundleContext context) {
        this.master = master;
        requireAnswer(master);
        try {
            Path jar = Luggage.jarOf(context.getBundle());
            byte[] home = Luggage.of(context);
            loader = loader(jar);
            ClassLoader before = enter();
            try {
                cluster = (Cluster) loader.loadClass("org.dodai.spark.internal.cluster.SparkCluster")
                        .getConstructor(String.class, String.class, byte[].class)
                        .newInstance(master, jar.toUri().toString(), home);
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        } catch (IOException | ReflectiveOperationException | LinkageError e) {
            throw failure(e);
        }
    }

    String master() {
        return master;
    }

    /** Spark finds its classes through the thread's class loader. */
    void use(Consumer<Cluster> work) {
        ClassLoader before = enter();
        try {
            work.accept(cluster);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** The class loader stays open, since Spark's shutdown hooks still load classes. */
    @Override
    public void close() {
        use(Cluster::close);
    }

    static AnalysisException failure(Throwable problem) {
        Throwable cause = problem instanceof InvocationTargetException || problem instanceof ExecutionException
                ? Objects.requireNonNullElse(problem.getCause(), problem)
                : problem;
        String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .lines()
                .findFirst()
                .orElse("");
        return new AnalysisException(
                Text.of("Spark could not do the work: {0}", "Spark で計算できませんでした: {0}", reason), cause);
    }

    private ClassLoader enter() {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        return before;
    }

    static void requireMaster(String master) {
        if (!master.matches("local(\\[(\\*|[1-9]\\d*)])?|spark://[^\\s,/]+:\\d{1,5}(,[^\\s,/]+:\\d{1,5})*")) {
            throw new InputException(Text.of(
                    "the Spark master is \"{0}\"; it must be like spark://host:7077 or local[2].",
                    "Spark のマスターが「{0}」です。spark://host:7077 または local[2] の形で指定してください。", master));
        }
    }

    /** Spark itself would try a dead master for a minute, and then not say why it gave up. */
    private static void requireAnswer(String master) {
        if (master.startsWith("spark://")
                && Arrays.stream(master.substring("spark://".length()).split(",", -1))
                        .noneMatch(Connection::answers)) {
            throw new AnalysisException(Text.of("No Spark master answers at {0}.", "{0} の Spark マスターが応答しません。", master));
        }
    }

    private static boolean answers(String address) {
        int colon = address.lastIndexOf(':');
        try (Socket socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))),
                    CONNECT_MILLIS);
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static URLClassLoader loader(Path own) throws IOException {
        Path folder = own.resolveSibling("lib");
        if (!Files.isDirectory(folder)) {
            throw new IOException("the folder " + folder + " is missing");
        }
        List<URL> jars = new ArrayList<>(List.of(own.toUri().toURL()));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.sorted().toList()) {
                jars.add(jar.toUri().toURL());
            }
        }
        ClassLoader shared = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                return name.startsWith(Cluster.class.getPackageName() + ".")
                        ? Class.forName(name)
                        : super.findClass(name);
            }
        };
        return new URLClassLoader(jars.toArray(URL[]::new), shared);
    }
}
