package org.dodai.engine.internal.osgi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.dodai.engine.internal.plugin.Reasons;
import org.dodai.engine.internal.plugin.Role;
import org.dodai.engine.internal.plugin.Thrown;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Says why a bundle that has started does not offer what it should. */
record Components(BundleContext context, ServiceComponentRuntime runtime) {
    /** @param mustOffer whether it was installed as a plug-in, and so is expected to add something */
    List<Text> faults(Bundle bundle, boolean mustOffer) {
        List<Text> faults = new ArrayList<>();
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO component : components) {
            runtime.getComponentConfigurationDTOs(component).stream()
                    .flatMap(configuration -> fault(configuration).stream())
                    .findFirst()
                    .or(() -> unloadable(bundle, component))
                    .ifPresent(faults::add);
        }
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        if (services != null && Arrays.stream(services).anyMatch(this::isOfAnotherApi)) {
            faults.add(Text.of(
                    "it carries its own copy of Dodai's API, so the engine cannot see its services. Import org.dodai.api instead.",
                    "Dodai API の複製を内蔵しているため、エンジンからサービスが見えません。org.dodai.api はインポートしてください。"));
        }
        if (mustOffer
                && services == null
                && components.isEmpty()
                && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) == null) {
            faults.add(Text.of(
                    "it offers no service. Is @Component missing from its class?",
                    "サービスを 1 つも提供していません。クラスに @Component を付け忘れていませんか。"));
        }
        return faults;
    }

    private boolean isOfAnotherApi(ServiceReference<?> service) {
        List<String> names = List.of((String[]) service.getProperty(Constants.OBJECTCLASS));
        return Role.INTERFACES.stream()
                .map(Class::getName)
                .anyMatch(name -> names.contains(name) && !service.isAssignableTo(context.getBundle(), name));
    }

    private static Optional<Text> fault(ComponentConfigurationDTO configuration) {
        String name = configuration.description.name;
        return switch (configuration.state) {
            case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
                Optional.of(Reasons.unsatisfied(name, awaited(configuration)));
            case ComponentConfigurationDTO.FAILED_ACTIVATION ->
                Optional.of(Reasons.notCreated(name, Text.plain(rootCause(String.valueOf(configuration.failure)))));
            default -> Optional.empty();
        };
    }

    /** The runtime only logs a class that it cannot load, such as one compiled for a later Java. */
    private static Optional<Text> unloadable(Bundle bundle, ComponentDescriptionDTO component) {
        try {
            return bundle.loadClass(component.implementationClass).getConstructors().length > 0
                    ? Optional.empty()
                    : Optional.of(Reasons.notCreated(
                            component.name, Text.of("it has no public constructor", "public なコンストラクターがありません")));
        } catch (ClassNotFoundException | LinkageError e) {
            return Optional.of(Reasons.notCreated(component.name, Thrown.describe(e)));
        }
    }

    private static List<String> awaited(ComponentConfigurationDTO configuration) {
        return Arrays.stream(configuration.unsatisfiedReferences)
                .flatMap(missing -> Arrays.stream(configuration.description.references)
                        .filter(reference -> reference.name.equals(missing.name))
                        .map(reference ->
                                reference.interfaceName + (missing.target == null ? "" : " " + missing.target)))
                .toList();
    }

    /** The runtime gives a failure as a printed stack trace. */
    private static String rootCause(String trace) {
        String cause = "Caused by: ";
        int last = trace.lastIndexOf(cause);
        List<String> lines = trace.substring(last < 0 ? 0 : last + cause.length())
                .lines()
                .limit(2)
                .toList();
        String place =
                lines.size() == 2 && lines.get(1).matches("\\s+at (?!java\\.|org\\.apache\\.felix\\.).*\\(.*:\\d+\\)")
                        ? " " + lines.get(1).substring(lines.get(1).lastIndexOf('('))
                        : "";
        return lines.stream().findFirst().orElse("") + place;
    }
}
