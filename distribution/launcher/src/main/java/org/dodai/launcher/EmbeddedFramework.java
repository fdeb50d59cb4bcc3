package org.dodai.launcher;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.slf4j.Logger;

/**
 * Dodai's bundles, running in whichever OSGi framework is on the class path. Each has a cache folder of its own, since
 * two must never share one, and writes nothing to its home.
 *
 * <pre>{@code
 * try (EmbeddedFramework dodai = EmbeddedFramework.on(home)
 *         .sharing("org.dodai.api", "org.dodai.api.*", "org.dodai.engine")
 *         .start()) {
 *     Report report = dodai.service(Engine.class).run(Case.of(file));
 * }
 * }</pre>
 */
public final class EmbeddedFramework implements AutoCloseable {
    private static final long STOP_MILLIS = 5000;

    private final Framework framework;
    private final Path cache;
    private final Thread cleaner;

    private EmbeddedFramework(FrameworkFactory factory, Map<String, String> properties) throws IOException {
        Path folder = Files.createTempDirectory("dodai-");
        cache = folder;
        // A hook, so that the cache also goes when the user interrupts a long run.
        cleaner = new Thread(() -> delete(folder.toFile()));
        Runtime.getRuntime().addShutdownHook(cleaner);
        properties.put(Constants.FRAMEWORK_STORAGE, folder.toString());
        framework = factory.newFramework(properties);
    }

    /** Begins with the folder of a distribution, whose {@code bundles} folder is installed. */
    public static Builder on(Path home) {
        return new Builder(home.toAbsolutePath());
    }

    /** Returns the jars at the top of a folder, by name. */
    public static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Returns the system bundle's context. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /** Returns a service whose interface the host {@linkplain Builder#sharing shares} with the bundles. */
    public <T> T service(Class<T> type) throws BundleException {
        Object service = service(type.getName());
        if (!type.isInstance(service)) {
            throw new BundleException("The bundles have their own " + type.getName() + "; share its package with them");
        }
        return type.cast(service);
    }

    /** Returns a service whose interface the host does not have. */
    public Object service(String interfaceName) throws BundleException {
        try {
            ServiceReference<?>[] found = context().getAllServiceReferences(interfaceName, null);
            Object service = found == null ? null : context().getService(found[0]);
            if (service == null) {
                throw new BundleException("No bundle offers " + interfaceName);
            }
            return service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }

    /** Installs all the jars before it starts any, since they may need each other. */
    public void install(Collection<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            // By reference, which spares copying every jar into the cache.
            bundles.add(context().installBundle("reference:" + jar.toUri()));
        }
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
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
        delete(cache.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and does no harm.
        }
    }

    /** What cannot be deleted is left to the system's own cleaning of temporary files. */
    private static void delete(File folder) {
        for (File child : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            delete(child);
        }
        folder.delete();
    }

    /** What a framework starts with. */
    public static final class Builder {
        private final Path home;
        private final List<Path> bundles = new ArrayList<>();
        private final List<String> systemPackages = new ArrayList<>(List.of(logging()));
        private final Map<String, String> properties = new HashMap<>();
        private String command = "";

        private Builder(Path home) {
            this.home = home;
        }

        /** Adds bundles to those of the home. */
        public Builder withBundles(Collection<Path> jars) {
            bundles.addAll(jars);
            return this;
        }

        /** Lets bundles import packages of the class path, each as in {@code com.example;version=1.2}. */
        public Builder withSystemPackages(String... exports) {
            systemPackages.addAll(List.of(exports));
            return this;
        }

        /**
         * Makes the bundles use the class path's copy of these packages in place of their own, so that the host can
         * call their services. {@code com.example.*} names the packages below {@code com.example}.
         */
        public Builder sharing(String... packages) {
            properties.merge(
                    Constants.FRAMEWORK_BOOTDELEGATION, String.join(",", packages), (old, more) -> old + "," + more);
            return withProperty(Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK);
        }

        /** Sets a framework property. */
        public Builder withProperty(String key, String value) {
            properties.put(key, value);
            return this;
        }

        /** Also installs the features that only this command needs, such as {@code serve}. */
        public Builder forCommand(String name) {
            command = name;
            return this;
        }

        /** Starts the framework and every bundle, or leaves nothing running. */
        public EmbeddedFramework start() throws IOException, BundleException {
            FrameworkFactory factory = ServiceLoader.load(FrameworkFactory.class, Builder.class.getClassLoader())
                    .findFirst()
                    .orElseThrow(() -> new BundleException("No OSGi framework is on the class path"));
            FeatureFile features = FeatureFile.in(home);
            Set<String> idle = features.idleDuring(command);
            List<Path> jars = new ArrayList<>(jarsIn(home.resolve("bundles")));
            jars.removeIf(jar -> idle.contains(jar.getFileName().toString()));
            jars.addAll(bundles);
            EmbeddedFramework running = new EmbeddedFramework(factory, configuration(features.settingsDuring(command)));
            try {
                running.framework.start();
                running.install(jars);
                return running;
            } catch (BundleException | RuntimeException e) {
                running.close();
                throw e;
            }
        }

        private Map<String, String> configuration(Properties settings) throws IOException {
            // Each of these spares start-up work that a private, short-lived framework does not need.
            Map<String, String> all = new HashMap<>(Map.of(
                    "felix.cache.locking", "false",
                    "felix.service.urlhandlers", "false",
                    "felix.resolver.parallelism", "1"));
            // Felix and Declarative Services would print a plug-in's faults raw. The engine words them itself.
            settings.putIfAbsent("felix.log.level", "0");
            settings.putIfAbsent("ds.log.enabled", "false");
            Path file = home.resolve("framework.properties");
            if (Files.exists(file)) {
                settings.load(new StringReader(Files.readString(file)));
            }
            for (String key : settings.stringPropertyNames()) {
                all.put(key, System.getProperty(key, settings.getProperty(key)));
            }
            all.put("dodai.home", home.toString());
            all.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", systemPackages));
            all.putAll(properties);
            return all;
        }

        /** SLF4J 2 does not resolve as a bundle without a service-loader mediator, so the host's own is lent. */
        private static String logging() {
            String version = Logger.class.getPackage().getImplementationVersion();
            return "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi;version="
                    + (version == null ? "2" : version.replace('-', '.'));
        }
    }
}
