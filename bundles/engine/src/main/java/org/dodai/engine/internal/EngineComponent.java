package org.dodai.engine.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.dodai.api.data.DataReader;
import org.dodai.api.model.StructureType;
import org.dodai.api.probability.DistributionFamily;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.api.study.Analysis;
import org.dodai.api.study.Backend;
import org.dodai.engine.Case;
import org.dodai.engine.Catalog;
import org.dodai.engine.Engine;
import org.dodai.engine.Plugins;
import org.dodai.engine.RunOptions;
import org.dodai.engine.internal.osgi.FrameworkHost;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The engine as an OSGi service: a whiteboard of whatever is published at the moment. */
@Component(service = {Engine.class, Plugins.class})
public final class EngineComponent implements Engine, Plugins {
    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<StructureType> structureTypes = List.of();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<Analysis> analyses = List.of();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<ReliabilityMethod> methods = List.of();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<DistributionFamily> families = List.of();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<Renderer> renderers = List.of();

    @Reference(service = DataReader.class, cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<DataReader<?>> readers = List.of();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    volatile List<Backend> backends = List.of();

    private final FrameworkHost host;
    private final Engine engine = new DefaultEngine(this::services);

    @Activate
    public EngineComponent(BundleContext context, @Reference ServiceComponentRuntime runtime) {
        host = new FrameworkHost(context, runtime);
    }

    @Override
    public Report run(Case input, RunOptions options) {
        return engine.run(input, options);
    }

    @Override
    public Supplier<LongFunction<double[]>> rebuild(byte[] recipe) {
        return engine.rebuild(recipe);
    }

    @Override
    public Catalog catalog() {
        return engine.catalog();
    }

    @Override
    public Report inspect(String name, byte[] content, String reader, String part) {
        return engine.inspect(name, content, reader, part);
    }

    @Override
    public Report inspect(Path file, String reader, String part) {
        return engine.inspect(file, reader, part);
    }

    @Override
    public boolean load(List<Path> folders) {
        return host.folders().load(folders);
    }

    private Services services() {
        // One object may be published in several roles.
        Set<Object> published = new LinkedHashSet<>();
        List.of(structureTypes, analyses, methods, families, readers, renderers, backends)
                .forEach(published::addAll);
        return Services.of(published, host);
    }
}
