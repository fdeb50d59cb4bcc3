package org.dodai.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A running framework with a cache folder of its own, since two processes must never share one. */
final class EmbeddedFramework implements AutoCloseable {
    private static final long STOP_MILLIS = 5000;

    private final Framework framework;
    private final Path cache;

    private EmbeddedFramework(Framework framework, Path cache) {
        this.framework = framework;
        this.cache = cache;
    }

    static EmbeddedFramework start(Path folder) throws IOException, BundleException {
        FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow(() -> new BundleException("No OSGi framework is on the class path"));
        Path cache = Files.createTempDirectory("dodai-");
        // A hook, so that the cache also goes when the user interrupts a long run.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(cache)));
        Framework framework = factory.newFramework(Map.of(
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                // Each of these spares start-up work that a private, short-lived framework does not need.
                "felix.cache.locking",
                "false",
                "felix.service.urlhandlers",
                "false",
                "felix.resolver.parallelism",
                "1"));
        framework.start();
        EmbeddedFramework running = new EmbeddedFramework(framework, cache);
        try {
            running.install(folder);
        } catch (IOException | BundleException e) {
            running.close();
            throw e;
        }
        return running;
    }

    Object service(String interfaceName) throws BundleException {
        BundleContext context = framework.getBundleContext();
        try {
            ServiceReference<?>[] found = context.getAllServiceReferences(interfaceName, null);
            Object service = found == null ? null : context.getService(found[0]);
            if (service == null) {
                throw new BundleException("No bundle offers " + interfaceName);
            }
            return service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }

    @Override
    public void close() throws BundleException {
        framework.stop();
        try {
            framework.waitForStop(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        delete(cache);
    }

    private void install(Path folder) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                // By reference, which spares copying every jar into the cache.
                bundles.add(framework.getBundleContext().installBundle("reference:" + jar.toUri()));
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }

    /** What cannot be deleted is left to the system's own cleaning of temporary files. */
    private static void delete(Path folder) {
        File[] children = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        Arrays.stream(children).forEach(child -> delete(child.toPath()));
        folder.toFile().delete();
    }
}
