package org.dodai.spark.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;

/**
 * The one framework of an executor. It is static since Spark gives tasks nothing else that outlives them, and is reached by
 * reflection since it has a class loader of its own, which keeps Spark's libraries and Dodai's apart.
 */
final class ExecutorEngine {
    private static Optional<ExecutorEngine> running = Optional.empty();

    private final URLClassLoader loader;
    private final AutoCloseable framework;
    private final Object engine;
    private final Map<Long, Supplier<LongFunction<double[]>>> jobs = new HashMap<>();

    private ExecutorEngine(byte[] zippedHome) throws IOException, ReflectiveOperationException {
        Path home = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "dodai-");
        List<Path> files = unzip(zippedHome, home);
        List<URL> classPath = new ArrayList<>();
        for (Path jar : under(home.resolve("lib"), files)) {
            classPath.add(jar.toUri().toURL());
        }
        loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        Class<?> launcher = loader.loadClass("org.dodai.launcher.EmbeddedFramework");
        Object builder = launcher.getMethod("on", Path.class).invoke(null, home);
        builder.getClass()
                .getMethod("withBundles", Collection.class)
                .invoke(builder, under(home.resolve("plugins"), files));
        framework = (AutoCloseable) builder.getClass().getMethod("start").invoke(builder);
        engine = launcher.getMethod("service", String.class).invoke(framework, "org.dodai.engine.Engine");
    }

    @SuppressWarnings("unchecked") // The engine's signature is known, but not to the compiler.
    static synchronized Supplier<LongFunction<double[]>> workers(Broadcast<byte[]> home, Broadcast<byte[]> recipe)
            throws IOException, ReflectiveOperationException {
        if (running.isEmpty()) {
            running = Optional.of(new ExecutorEngine(home.value()));
        }
        ExecutorEngine here = running.get();
        Supplier<LongFunction<double[]>> workers = here.jobs.get(recipe.id());
        if (workers == null) {
            try {
                workers = (Supplier<LongFunction<double[]>>) here.engine
                        .getClass()
                        .getMethod("rebuild", byte[].class)
                        .invoke(here.engine, (Object) recipe.value());
            } catch (InvocationTargetException e) {
                throw new IOException("the job could not be made again: " + e.getCause());
            }
            // A few are kept, for a host that runs several studies at once.
            here.jobs.keySet().removeIf(id -> here.jobs.size() > 8);
            here.jobs.put(recipe.id(), workers);
        }
        return workers;
    }

    static synchronized void stop() {
        if (running.isPresent()) {
            try {
                running.get().framework.close();
                running.get().loader.close();
            } catch (Exception e) {
                throw new IllegalStateException("The executor's framework did not stop", e);
            } finally {
                running = Optional.empty();
            }
        }
    }

    private static List<Path> under(Path folder, List<Path> files) {
        return files.stream().filter(file -> file.startsWith(folder)).toList();
    }

    private static List<Path> unzip(byte[] zip, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(in, file);
                files.add(file);
            }
        }
        return files;
    }
}
