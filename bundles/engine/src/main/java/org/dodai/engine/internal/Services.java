package org.dodai.engine.internal;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.dodai.api.data.DataReader;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Input;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Renderer;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Backend;

/** The services installed at one moment. A run keeps its own, so bundles may come and go meanwhile. */
public record Services(
        List<StructureType> structureTypes,
        List<Analysis> analyses,
        List<ReliabilityMethod> methods,
        List<DistributionFamily> families,
        List<DataReader<?>> readers,
        List<Renderer> renderers,
        List<Backend> backends,
        Function<Class<?>, Origin> origins) {

    /** The bundle that a service came from. */
    public record Origin(String bundle, String version) {
        /** Outside OSGi, the jar's manifest is all there is. */
        static Origin ofPackage(Class<?> type) {
            Package home = type.getPackage();
            return new Origin(
                    Objects.requireNonNullElse(home.getImplementationTitle(), home.getName()),
                    Objects.requireNonNullElse(home.getImplementationVersion(), "unknown"));
        }
    }

    static Services of(Collection<?> components) {
        return new Services(
                select(components, StructureType.class),
                select(components, Analysis.class),
                select(components, ReliabilityMethod.class),
                select(components, DistributionFamily.class),
                components.stream()
                        .<DataReader<?>>mapMulti((each, readers) -> {
                            if (each instanceof DataReader<?> reader) {
                                readers.accept(reader);
                            }
                        })
                        .toList(),
                select(components, Renderer.class),
                select(components, Backend.class),
                Origin::ofPackage);
    }

    public static String productVersion() {
        return Origin.ofPackage(Services.class).version();
    }

    public Origin origin(Object service) {
        return origins.apply(service.getClass());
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
