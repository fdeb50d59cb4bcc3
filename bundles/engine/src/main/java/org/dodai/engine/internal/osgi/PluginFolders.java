package org.dodai.engine.internal.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.engine.Catalog.Fault;
import org.dodai.engine.internal.plugin.Log;
import org.dodai.engine.internal.plugin.Thrown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the framework's plug-ins the same as the jars in some folders. The outcome depends on the jars alone, not on their history. */
public final class PluginFolders {
    private static final int REFRESH_SECONDS = 10;

    private final BundleContext context;
    private final FrameworkHost host;
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Map<PluginJar, Bundle> installed = new ConcurrentHashMap<>();
    private Set<PluginJar> seen = Set.of();
    private volatile List<Fault> faults = List.of();

    PluginFolders(BundleContext context, FrameworkHost host) {
        this.context = context;
        this.host = host;
    }

    public synchronized boolean load(List<Path> more) {
        folders.addAll(more);
        List<Fault> found = new ArrayList<>();
        Set<PluginJar> jars = new LinkedHashSet<>();
        for (Path folder : folders) {
            try {
                jars.addAll(PluginJar.in(folder));
            } catch (IOException | UncheckedIOException e) {
                found.add(
                        new Fault(folder.toString(), Text.of("the folder cannot be read: {0}", "フォルダーを読めません: {0}", e)));
            }
        }
        if (jars.equals(seen) && faults.containsAll(found)) {
            return false;
        }
        seen = jars;
        List<PluginJar> wanted = admit(jars, found);
        uninstallAllBut(wanted);
        wanted.stream().filter(jar -> !installed.containsKey(jar)).forEach(jar -> install(jar, found));
        // All are installed before any starts, since they may need each other.
        List<Bundle> bundles =
                wanted.stream().map(installed::get).filter(Objects::nonNull).toList();
        found.addAll(start(bundles));
        found.addAll(new Quarantine(context, host).stopFaulty(bundles));
        faults = List.copyOf(found);
        return true;
    }

    List<Fault> faults() {
        return faults;
    }

    /** Returns the name of the jar, if the bundle came from one of the folders. */
    Optional<String> fileName(Bundle bundle) {
        return installed.entrySet().stream()
                .filter(entry -> entry.getValue().equals(bundle))
                .map(entry -> entry.getKey().name())
                .findFirst();
    }

    /** Passes the jars that are bundles, each the only one of its name. */
    private List<PluginJar> admit(Set<PluginJar> jars, List<Fault> found) {
        Map<String, List<PluginJar>> byName = new TreeMap<>();
        for (PluginJar jar : jars) {
            try {
                byName.computeIfAbsent(jar.symbolicName(), name -> new ArrayList<>())
                        .add(jar);
            } catch (InputException e) {
                found.add(new Fault(jar.name(), e.errors().get(0).message()));
            }
        }
        List<PluginJar> admitted = new ArrayList<>();
        byName.forEach((name, copies) -> refusal(name, copies)
                .ifPresentOrElse(
                        reason -> copies.forEach(jar -> found.add(new Fault(jar.name(), reason))),
                        () -> admitted.add(copies.get(0))));
        return admitted;
    }

    private Optional<Text> refusal(String name, List<PluginJar> copies) {
        if (!copies.stream().allMatch(copies.get(0)::hasBytesOf)) {
            return Optional.of(Text.of(
                    "the bundle {0} is in more than one jar ({1}), so none of them is used. Remove all but one.",
                    "バンドル {0} が複数の jar（{1}）にあるため、どれも使用しません。1 つだけ残してください。",
                    name,
                    Text.list(copies.stream().map(PluginJar::path).toList())));
        }
        // Another version of a library can stand beside ours, but no second copy of a part of Dodai can.
        return Arrays.stream(context.getBundles())
                .filter(bundle -> name.startsWith("org.dodai.")
                        && name.equals(bundle.getSymbolicName())
                        && !bundle.getLocation().equals(copies.get(0).location())
                        && !installed.containsValue(bundle))
                .findFirst()
                .map(bundle -> alreadyInstalled());
    }

    private static Text alreadyInstalled() {
        return Text.of(
                "it is left out, because the same bundle is installed already.", "同じバンドルがすでにインストールされているため使用しません。");
    }

    private void uninstallAllBut(List<PluginJar> wanted) {
        List<Bundle> removed = new ArrayList<>();
        installed.forEach((jar, bundle) -> {
            if (!wanted.contains(jar)) {
                try {
                    bundle.uninstall();
                    Log.event("Removed the plug-in {}", jar.path());
                } catch (BundleException | IllegalStateException e) {
                    Log.failure("Removing " + jar.path(), e);
                }
                removed.add(bundle);
                installed.remove(jar);
            }
        });
        if (!removed.isEmpty()) {
            refresh(removed);
        }
    }

    /** Frees the plug-ins that were wired to a removed one, so that they take up its successor. */
    private void refresh(List<Bundle> removed) {
        CountDownLatch done = new CountDownLatch(1);
        context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .refreshBundles(removed, event -> done.countDown());
        try {
            if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                Log.event("The framework is still refreshing {}", removed);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** From a stream, so that the framework keeps a copy and the jar can be overwritten at any time. */
    private void install(PluginJar jar, List<Fault> found) {
        try (InputStream bytes = Files.newInputStream(jar.path())) {
            installed.put(jar, context.installBundle(jar.location(), bytes));
            Log.event("Installed the plug-in {}", jar.path());
        } catch (IOException | BundleException | IllegalArgumentException e) {
            found.add(new Fault(
                    jar.name(),
                    e instanceof BundleException refused && refused.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                            ? alreadyInstalled()
                            : Text.of(
                                    "it cannot be installed: {0}",
                                    "インストールできません: {0}", String.valueOf(e.getMessage()))));
        }
    }

    private List<Fault> start(List<Bundle> bundles) {
        List<Fault> found = new ArrayList<>();
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException | IllegalStateException e) {
                String plugin = host.origin(bundle).label();
                Log.failure("Starting " + plugin, e);
                if (bundle.getState() == Bundle.RESOLVED) {
                    found.add(new Fault(
                            plugin, Text.of("its activator failed: {0}", "アクティベーターが失敗しました: {0}", Thrown.describe(e))));
                } else if (new Requirements(context).unmet(bundle).isEmpty()) {
                    // What is simply missing, the host puts in plainer words.
                    found.add(new Fault(
                            plugin, Text.of("it cannot start: {0}", "開始できません: {0}", String.valueOf(e.getMessage()))));
                }
            }
        }
        return found;
    }
}
