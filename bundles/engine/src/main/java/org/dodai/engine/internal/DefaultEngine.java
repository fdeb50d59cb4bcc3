package org.dodai.engine.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.dodai.api.result.Report;
import org.dodai.engine.Case;
import org.dodai.engine.Catalog;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;
import org.dodai.engine.internal.catalog.DefaultCatalog;
import org.dodai.engine.internal.check.CheckAnalysis;
import org.dodai.engine.internal.classpath.ClassPathComponents;
import org.dodai.engine.internal.files.Inspection;
import org.dodai.engine.internal.files.Readers;
import org.dodai.engine.internal.jobs.Recipe;
import org.dodai.engine.internal.plugin.Blame;
import org.dodai.engine.internal.plugin.Host;
import org.dodai.engine.internal.sweep.SweepAnalysis;
import org.dodai.engine.internal.yaml.Document;

/** The engine, over whatever supplies its services. */
public final class DefaultEngine implements Engine {
    private final Supplier<Services> services;

    DefaultEngine(Supplier<Services> services) {
        this.services = services;
    }

    public static Engine onClassPath(ClassLoader loader) {
        ClassPathComponents found = new ClassPathComponents(loader);
        if (found.services().isEmpty()) {
            throw new IllegalStateException(
                    "The class path has none of Dodai's components. If its jars were merged, keep their OSGI-INF folder.");
        }
        Services fixed = Services.of(found.services(), Host.plain(found.faults()));
        return new DefaultEngine(() -> fixed);
    }

    public static Engine standalone(Collection<?> components) {
        List<Object> all = new ArrayList<>(components);
        all.addAll(List.of(new CheckAnalysis(), new SweepAnalysis()));
        Services fixed = Services.of(all, Host.plain(List.of()));
        return new DefaultEngine(() -> fixed);
    }

    @Override
    public Report run(Case input, RunOptions options) {
        Services used = services.get();
        return new Blame(used, services).around(() -> new Run(new Document(input), used, options).report());
    }

    @Override
    public Supplier<LongFunction<double[]>> rebuild(byte[] bytes) {
        Recipe recipe = Recipe.of(bytes);
        return new Run(new Document(recipe.copy().source()), services.get(), RunOptions.defaults())
                .job(recipe)
                .workers();
    }

    @Override
    public Catalog catalog() {
        Services used = services.get();
        return new DefaultCatalog(used, new Blame(used, services));
    }

    @Override
    public Report inspect(String name, byte[] content, String reader, String part) {
        Services used = services.get();
        return new Blame(used, services)
                .around(() -> Inspection.of(name, content, reader, part, new Readers(used.readers())));
    }

    @Override
    public Report inspect(Path file, String reader, String part) {
        Services used = services.get();
        return new Blame(used, services).around(() -> Inspection.of(file, reader, part, new Readers(used.readers())));
    }
}
