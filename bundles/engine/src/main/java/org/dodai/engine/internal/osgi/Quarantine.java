package org.dodai.engine.internal.osgi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.engine.Catalog.Fault;
import org.dodai.engine.internal.plugin.Log;
import org.dodai.engine.internal.plugin.Role;
import org.dodai.engine.internal.plugin.Screen;
import org.dodai.engine.internal.plugin.Thrown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Reliability methods, load models and pile formulas go from the registry straight to the bundles that use them, past the
 * engine's screen. The one way to keep a faulty one from those bundles is to stop its plug-in.
 */
record Quarantine(BundleContext context, FrameworkHost host) {
    List<Fault> stopFaulty(List<Bundle> plugins) {
        List<Class<?>> offered =
                plugins.stream().flatMap(Quarantine::interfaces).distinct().toList();
        List<ServiceReference<?>> held = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Screen screen = new Screen(host);
        offered.stream()
                .filter(Extension.class::isAssignableFrom)
                .forEach(point -> screen.extensions(services(point, held)));
        for (Screen.Refusal refusal : screen.refusals()) {
            Bundle bundle = FrameworkUtil.getBundle(refusal.service().getClass());
            if (plugins.contains(bundle)) {
                faults.add(stop(bundle, refusal.fault().reason()));
            }
        }
        // A service that is no extension can be tried only through the structure types that draw on it.
        if (!offered.stream().allMatch(Extension.class::isAssignableFrom)) {
            services(StructureType.class, held).stream()
                    .filter(host::isBuiltIn)
                    .forEach(type -> faults.addAll(free(type, plugins)));
        }
        held.forEach(context::ungetService);
        return faults;
    }

    /** Stops the plug-ins that keep a built-in structure type from declaring its inputs. */
    private List<Fault> free(Extension type, List<Bundle> plugins) {
        try {
            type.inputs();
            return List.of();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            Log.failure(type.id(), e);
            Text reason = Text.of("it made \"{0}\" fail: {1}", "「{0}」の動作を妨げます: {1}", type.id(), Thrown.describe(e));
            return Thrown.classes(e)
                    .flatMap(name -> plugins.stream().filter(bundle -> serves(bundle, name)))
                    .findFirst()
                    .map(bundle -> stop(bundle, reason))
                    .map(fault -> Stream.concat(Stream.of(fault), free(type, plugins).stream())
                            .toList())
                    .orElse(List.of());
        }
    }

    private static boolean serves(Bundle bundle, String className) {
        return bundle.getState() == Bundle.ACTIVE
                && bundle.getEntry(className.replace('.', '/') + ".class") != null
                && interfaces(bundle).anyMatch(type -> !Extension.class.isAssignableFrom(type));
    }

    private Fault stop(Bundle bundle, Text reason) {
        String plugin = host.origin(bundle).label();
        try {
            bundle.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException e) {
            Log.failure("Stopping " + plugin, e);
        }
        return new Fault(plugin, Text.of("the whole bundle is stopped: {0}", "バンドル全体を停止しました: {0}", reason));
    }

    /** Returns the interfaces under which it publishes services that others than the engine take. */
    private static Stream<Class<?>> interfaces(Bundle bundle) {
        return Stream.ofNullable(bundle.getRegisteredServices())
                .flatMap(Arrays::stream)
                .flatMap(service -> Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS)))
                .filter(name -> name.equals(ReliabilityMethod.class.getName())
                        || Role.INTERFACES.stream().map(Class::getName).noneMatch(name::equals))
                .<Class<?>>mapMulti((name, types) -> {
                    try {
                        types.accept(bundle.loadClass(name));
                    } catch (ClassNotFoundException | LinkageError e) {
                        Log.failure("Loading " + name, e);
                    }
                });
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
