package org.dodai.engine.internal.classpath;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.input.Extension;
import org.dodai.engine.Catalog.Fault;
import org.dodai.engine.internal.plugin.Host;
import org.dodai.engine.internal.plugin.Log;
import org.dodai.engine.internal.plugin.Origin;
import org.dodai.engine.internal.plugin.Reasons;
import org.dodai.engine.internal.plugin.Role;
import org.dodai.engine.internal.plugin.Screen;
import org.dodai.engine.internal.plugin.Thrown;
import org.jspecify.annotations.Nullable;

/**
 * Does once, on a class path, what Declarative Services does in a framework: makes the components that the engine takes,
 * and those that they refer to. A component that needs the framework itself is left out with a fault.
 */
public final class ClassPathComponents {
    private final ClassLoader loader;
    private final List<Descriptor> descriptors;
    private final Map<Descriptor, Optional<Object>> made = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Object> services = new ArrayList<>();

    public ClassPathComponents(ClassLoader loader) {
        this.loader = loader;
        try {
            descriptors = Descriptor.onClassPath(loader);
        } catch (IOException e) {
            throw new UncheckedIOException("The class path cannot be searched for Dodai's components", e);
        }
        Role.INTERFACES.stream()
                .flatMap(role -> providers(role.getName()).stream())
                .distinct()
                .forEach(services::add);
    }

    public List<Object> services() {
        return List.copyOf(services);
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    private List<Object> providers(String service) {
        return descriptors.stream()
                .filter(descriptor -> descriptor.services().contains(service))
                .flatMap(descriptor -> component(descriptor).stream())
                .toList();
    }

    private Optional<Object> component(Descriptor descriptor) {
        // Marked as absent while it is being made, which ends a circle of references.
        if (made.putIfAbsent(descriptor, Optional.empty()) == null) {
            String plugin = descriptor.implementation();
            try {
                Class<?> type = loader.loadClass(descriptor.implementation());
                plugin = Origin.ofPackage(type).label();
                made.put(descriptor, Optional.of(make(type, descriptor)));
            } catch (InputException e) {
                faults.add(new Fault(plugin, e.errors().get(0).message()));
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                Log.failure("Making " + descriptor.implementation(), e);
                faults.add(new Fault(plugin, Reasons.notCreated(descriptor.implementation(), Thrown.describe(e))));
            }
        }
        return made.getOrDefault(descriptor, Optional.empty());
    }

    private Object make(Class<?> type, Descriptor descriptor) throws ReflectiveOperationException {
        Map<Descriptor.Need, List<Object>> wiring = new LinkedHashMap<>();
        descriptor.needs().forEach(need -> wiring.put(need, satisfy(need, descriptor)));
        Object component = construct(type, descriptor, wiring);
        for (Map.Entry<Descriptor.Need, List<Object>> wire : wiring.entrySet()) {
            Descriptor.Need need = wire.getKey();
            if (!need.field().isEmpty()) {
                Field field = type.getDeclaredField(need.field());
                field.setAccessible(true);
                field.set(component, value(need, wire.getValue()));
            }
            if (!need.bind().isEmpty()) {
                Method bind = type.getDeclaredMethod(need.bind(), loader.loadClass(need.service()));
                bind.setAccessible(true);
                for (Object service : wire.getValue()) {
                    bind.invoke(component, service);
                }
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals(descriptor.activate())) {
                if (method.getParameterCount() > 0) {
                    throw needsFramework(descriptor);
                }
                method.setAccessible(true);
                method.invoke(component);
            }
        }
        return component;
    }

    private static Object construct(Class<?> type, Descriptor descriptor, Map<Descriptor.Need, List<Object>> wiring)
            throws ReflectiveOperationException {
        List<Descriptor.Need> parameters = descriptor.needs().stream()
                .filter(need -> !need.parameter().isEmpty())
                .sorted(Comparator.comparing(need -> Integer.valueOf(need.parameter())))
                .toList();
        if (parameters.size() != descriptor.parameters()) {
            throw needsFramework(descriptor);
        }
        Object[] arguments = parameters.stream()
                .map(need -> value(need, wiring.getOrDefault(need, List.of())))
                .toArray();
        for (Constructor<?> constructor : type.getConstructors()) {
            Class<?>[] types = constructor.getParameterTypes();
            if (types.length == arguments.length
                    && IntStream.range(0, types.length)
                            .allMatch(i -> arguments[i] == null || types[i].isInstance(arguments[i]))) {
                return constructor.newInstance(arguments);
            }
        }
        throw needsFramework(descriptor);
    }

    private List<Object> satisfy(Descriptor.Need need, Descriptor descriptor) {
        if (!need.target().isEmpty()) {
            throw needsFramework(descriptor);
        }
        List<Object> found = screened(providers(need.service()));
        if (found.isEmpty() && !need.optional()) {
            throw new InputException(Reasons.unsatisfied(descriptor.implementation(), List.of(need.service())));
        }
        return need.multiple() ? found : found.stream().limit(1).toList();
    }

    /** Methods and load models go straight to the components that use them, so they are screened on the way. */
    private List<Object> screened(List<Object> found) {
        if (!found.stream().allMatch(Extension.class::isInstance)) {
            return found;
        }
        Screen screen = new Screen(Host.plain(List.of()));
        List<Object> passed = List.copyOf(
                screen.extensions(found.stream().map(Extension.class::cast).toList()));
        screen.refusals().forEach(refusal -> faults.add(refusal.fault()));
        return passed;
    }

    private static @Nullable Object value(Descriptor.Need need, List<Object> found) {
        return need.multiple() ? found : found.stream().findFirst().orElse(null);
    }

    private static InputException needsFramework(Descriptor descriptor) {
        return new InputException(Text.of(
                "its component {0} can be made only in an OSGi framework.",
                "コンポーネント {0} は OSGi フレームワークの中でのみ生成できます。", descriptor.implementation()));
    }
}
