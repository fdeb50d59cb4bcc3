package org.dodai.engine.internal.osgi;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.dodai.api.Text;
import org.dodai.engine.Catalog.Fault;
import org.dodai.engine.internal.plugin.CodeDigest;
import org.dodai.engine.internal.plugin.Host;
import org.dodai.engine.internal.plugin.Origin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The OSGi framework as the engine's host. */
public final class FrameworkHost implements Host {
    private final BundleContext context;
    private final ServiceComponentRuntime runtime;
    private final PluginFolders folders;

    /** Kept by class loader, because an updated bundle gives its new version even for the classes that a run still uses. */
    private final Map<ClassLoader, Origin> origins = Collections.synchronizedMap(new WeakHashMap<>());

    public FrameworkHost(BundleContext context, ServiceComponentRuntime runtime) {
        this.context = context;
        this.runtime = runtime;
        folders = new PluginFolders(context, this);
    }

    public PluginFolders folders() {
        return folders;
    }

    @Override
    public Origin origin(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return bundle == null
                ? Origin.ofPackage(type)
                : origins.computeIfAbsent(type.getClassLoader(), loader -> origin(bundle));
    }

    @Override
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>(folders.faults());
        for (Bundle bundle : context.getBundles()) {
            if (isPlugin(bundle)) {
                reasons(bundle)
                        .forEach(reason -> faults.add(new Fault(origin(bundle).label(), reason)));
            }
        }
        return faults;
    }

    @Override
    public List<String> featuresWith(String id) {
        String features = context.getProperty("dodai.absent." + id);
        return features == null ? List.of() : List.of(features.split(","));
    }

    /** Takes in every plug-in too, since load models, pile formulas and libraries do not pass through the engine. */
    @Override
    public String digest(Collection<Class<?>> types) throws IOException {
        List<Bundle> owners = types.stream().map(FrameworkUtil::getBundle).toList();
        CodeDigest digest = new CodeDigest();
        for (Bundle bundle : context.getBundles()) {
            Enumeration<URL> entries =
                    owners.contains(bundle) || isPlugin(bundle) ? bundle.findEntries("/", "*", true) : null;
            while (entries != null && entries.hasMoreElements()) {
                URL entry = entries.nextElement();
                // The manifest may hold the time of the build.
                if (!entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/")) {
                    digest.add(entry);
                }
            }
        }
        return digest.value();
    }

    Origin origin(Bundle bundle) {
        return new Origin(
                Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
                bundle.getVersion().toString(),
                folders.fileName(bundle).orElse(""));
    }

    private boolean isPlugin(Bundle bundle) {
        return folders.fileName(bundle).isPresent()
                || (!origin(bundle).isBuiltInBeside(origin(context.getBundle()))
                        && Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE), "")
                                .contains("org.dodai."));
    }

    private List<Text> reasons(Bundle bundle) {
        try {
            return switch (bundle.getState()) {
                case Bundle.INSTALLED -> new Requirements(context).unmet(bundle);
                case Bundle.ACTIVE ->
                    new Components(context, runtime)
                            .faults(bundle, folders.fileName(bundle).isPresent());
                default -> List.of();
            };
        } catch (IllegalStateException uninstalledMeanwhile) {
            return List.of();
        }
    }
}
