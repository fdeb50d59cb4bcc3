package org.dodai.engine.internal.osgi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.engine.Catalog.Fault;
import org.dodai.engine.internal.plugin.Host;
import org.dodai.engine.internal.plugin.Log;
import org.dodai.engine.internal.plugin.Role;
import org.dodai.engine.internal.plugin.Screen;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Reliability methods and load models go from the registry straight to the bundles that use them, past the engine's screen.
 * The one way to keep a faulty one from those bundles is to stop its plug-in.
 */
record Quarantine(BundleContext context, Host host) {
    List<Fault> stopFaulty(List<Bundle> plugins) {
        Screen screen = new Screen(host);
        List<ServiceReference<?>> held = new ArrayList<>();
        plugins.stream()
                .flatMap(Quarantine::sharedExtensionPoints)
                .distinct()
                .forEach(point -> screen.extensions(services(point, held)));
        held.forEach(context::ungetService);
        List<Fault> faults = new ArrayList<>();
        for (Screen.Refusal refusal : screen.refusals()) {
            Bundle bundle = FrameworkUtil.getBundle(refusal.service().getClass());
            if (plugins.contains(bundle)) {
                try {
                    bundle.stop(Bundle.STOP_TRANSIENT);
                } catch (BundleException e) {
                    Log.failure("Stopping " + refusal.fault().plugin(), e);
                }
                faults.add(new Fault(
                        refusal.fault().plugin(),
                        Text.of(
                                "it is stopped: {0}",
                                "停止しました: {0}", refusal.fault().reason())));
            }
        }
        return faults;
    }

    private static Stream<Class<?>> sharedExtensionPoints(Bundle bundle) {
        return Stream.ofNullable(bundle.getRegisteredServices())
                .flatMap(Arrays::stream)
                .flatMap(service -> Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS)))
                .<Class<?>>mapMulti((name, types) -> {
                    try {
                        types.accept(bundle.loadClass(name));
                    } catch (ClassNotFoundException | LinkageError e) {
                        Log.failure("Loading " + name, e);
                    }
                })
                .filter(type -> Extension.class.isAssignableFrom(type)
                        && (type == ReliabilityMethod.class || !Role.INTERFACES.contains(type)));
    }

    private List<Extension> services(Class<?> point, List<ServiceReference<?>> held) {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(point.getName(), null);
            List<ServiceReference<?>> found = references == null ? List.of() : List.of(references);
            held.addAll(found);
            return found.stream()
                    .<Object>map(context::getService)
                    .filter(point::isInstance)
                    .map(Extension.class::cast)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }
}
