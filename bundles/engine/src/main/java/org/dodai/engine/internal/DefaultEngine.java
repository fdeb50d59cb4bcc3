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
import org.dodai.engine.internal.files.Inspection;
import org.dodai.engine.internal.files.Readers;
import org.dodai.engine.internal.jobs.Recipe;
import org.dodai.engine.internal.sweep.SweepAnalysis;
import org.dodai.engine.internal.yaml.Document;

/** The engine, over whatever supplies its services. */
public final class DefaultEngine implements Engine {
    private final Supplier<Services> services;

    DefaultEngine(Supplier<Services> services) {
        this.services = services;
    }

    public static Engine standalone(Collection<?> components) {
        List<Object> all = new ArrayList<>(components);
        all.addAll(List.of(new CheckAnalysis(), new SweepAnalysis()));
        Services fixed = Services.of(all);
        return new DefaultEngine(() -> fixed);
    }

    @Override
    public Report run(Case input, RunOptions options) {
        return new Run(new Document(input), services.get(), options).report();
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
        return new DefaultCatalog(services.get());
    }

    @Override
    public Report inspect(String name, byte[] content, String reader, String part) {
        return Inspection.of(
                name, content, reader, part, new Readers(services.get().readers()));
    }

    @Override
    public Report inspect(Path file, String reader, String part) {
        return Inspection.of(file, reader, part, new Readers(services.get().readers()));
    }
}
