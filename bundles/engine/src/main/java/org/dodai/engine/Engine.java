package org.dodai.engine;

import java.nio.file.Path;
import java.util.Collection;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.dodai.api.AnalysisException;
import org.dodai.api.InputException;
import org.dodai.api.result.Report;
import org.dodai.engine.internal.DefaultEngine;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs cases. In OSGi it is a service that follows the bundles as they come and go; elsewhere {@link #fromClassPath} makes one. It is
 * safe to share between threads.
 *
 * <pre>{@code
 * Report report = engine.run(Case.of(Path.of("wall.yaml")).with("base_width", "2.8"));
 * double beta = report.data().number("results", "reliability", "limit_states", "static.sliding", "beta");
 * }</pre>
 */
@ProviderType
public interface Engine {
    /**
     * Makes an engine without OSGi, from every Dodai bundle and plug-in among the jars of the thread's class path. It needs no
     * closing. {@link Catalog#faults} says if anything was left out.
     */
    static Engine fromClassPath() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return DefaultEngine.onClassPath(context == null ? Engine.class.getClassLoader() : context);
    }

    /**
     * Makes an engine without OSGi from just these objects, as a unit test of a plug-in does.
     *
     * @param components structure types, analyses, methods, families, readers, renderers and backends; the engine's own analyses
     *     are added
     */
    static Engine of(Collection<?> components) {
        return DefaultEngine.standalone(components);
    }

    /** Runs a case on all cores. See {@link #run(Case, RunOptions)}. */
    default Report run(Case input) {
        return run(input, RunOptions.defaults());
    }

    /**
     * Validates the whole case and then runs its analyses in order.
     *
     * @throws InputException with every fault of the case, before any analysis has run
     * @throws AnalysisException if an analysis cannot finish or is cancelled
     */
    Report run(Case input, RunOptions options);

    /**
     * Says what is read from a data file.
     *
     * @param reader the name of a reader, or empty for the one that recognises the file best
     * @param part the sheet or component to read, or empty
     * @throws InputException if the file cannot be read
     */
    Report inspect(Path file, String reader, String part);

    /**
     * Makes a job again in a process that works for a remote {@link Backend}. It needs the same bundles as the engine that
     * wrote the recipe.
     *
     * @return what computes the job's blocks as its codec writes them; each thread gets one of its own
     */
    Supplier<LongFunction<double[]>> rebuild(byte[] recipe);

    /** Says what is read from a data file held in memory. The name appears in messages. See {@link #inspect(Path, String, String)}. */
    Report inspect(String name, byte[] content, String reader, String part);

    /** Returns what is installed at this moment. */
    Catalog catalog();
}
