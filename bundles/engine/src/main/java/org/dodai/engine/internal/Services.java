package org.dodai.engine.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Input;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Renderer;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Backend;
import org.dodai.engine.Catalog;
import org.dodai.engine.internal.bind.Installed;
import org.dodai.engine.internal.plugin.Host;
import org.dodai.engine.internal.plugin.Origin;
import org.dodai.engine.internal.plugin.Role;
import org.dodai.engine.internal.plugin.Screen;

/** The services installed at one moment. A run keeps its own, so bundles may come and go meanwhile. */
public record Services(
        List<StructureType> structureTypes,
        List<Analysis> analyses,
        List<ReliabilityMethod> methods,
        List<DistributionFamily> families,
        List<DataReader<?>> readers,
        List<Renderer> renderers,
        List<Backend> backends,
        List<Screen.Refusal> refusals,
        Host host) {

    /** Sorts components by their roles, and leaves out those that would spoil the rest. */
    static Services of(Collection<?> components, Host host) {
        Screen screen = new Screen(host);
        List<DataReader<?>> readers = new ArrayList<>();
        for (Object component : components) {
            if (component instanceof DataReader<?> reader) {
                readers.add(reader);
            }
        }
        return new Services(
                screen.extensions(select(components, StructureType.class)),
                screen.extensions(select(components, Analysis.class)),
                screen.extensions(select(components, ReliabilityMethod.class)),
                screen.extensions(select(components, DistributionFamily.class)),
                screen.pass(readers, Role::reader),
                screen.pass(select(components, Renderer.class), Role::renderer),
                screen.pass(select(components, Backend.class), Role::backend),
                screen.refusals(),
                host);
    }

    public Stream<Object> all() {
        return Stream.of(structureTypes, analyses, methods, families, readers, renderers, backends)
                .flatMap(List::stream);
    }

    public List<Catalog.Fault> faults() {
        return Stream.concat(host.faults().stream(), refusals.stream().map(Screen.Refusal::fault))
                .distinct()
                .sorted(Comparator.comparing(fault -> fault.text().english()))
                .toList();
    }

    /** Returns why a service of this name was left out, if one was. */
    public Optional<Text> whyLeftOut(String id) {
        return refusals.stream()
                .filter(refusal -> refusal.id().equals(id))
                .map(refusal -> refusal.fault().text())
                .min(Comparator.comparing(Text::english))
                .or(() -> Installed.byAdding(host.featuresWith(id), id));
    }

    public static String productVersion() {
        return Origin.ofPackage(Services.class).version();
    }

    public Origin origin(Object service) {
        return host.origin(service.getClass());
    }

    /** Returns the declaration of a structure's {@code type}. */
    public Input<Chosen<StructureType>> structurePick() {
        return Input.pick("type", structureTypes).label("Structure type", "構造形式");
    }

    /** Returns the declaration of an analysis's {@code type}. */
    public Input<Chosen<Analysis>> analysisPick() {
        return Input.pick("type", analyses).label("Analysis", "解析");
    }

    private static <T> List<T> select(Collection<?> components, Class<T> role) {
        return components.stream().filter(role::isInstance).map(role::cast).toList();
    }
}
