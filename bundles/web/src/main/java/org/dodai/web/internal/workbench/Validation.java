package org.dodai.web.internal.workbench;

import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import org.dodai.api.AnalysisException;
import org.dodai.engine.Case;
import org.dodai.engine.Engine;
import org.dodai.engine.RunOptions;

/** Finds the faults of a case without running it. The engine validates all before it runs any, so the run is called off as it starts. */
final class Validation implements RunOptions.Listener {
    /** An analysis that gives a bias has to run before the rest can be read. If it is slow, the rest waits for a real run. */
    private static final Duration FOR_FITS = Duration.ofMillis(500);

    private final Set<String> fits;
    private final long deadline = System.nanoTime() + FOR_FITS.toNanos();
    private volatile boolean calledOff;

    private Validation(Set<String> fits) {
        this.fits = fits;
    }

    /**
     * Throws the case's {@link InputException}, if it has one.
     *
     * @param fits the analyses that {@code bias_from} names
     */
    static void check(Engine engine, Case input, Collection<String> fits) {
        Validation validation = new Validation(Set.copyOf(fits));
        try {
            engine.run(input, RunOptions.defaults().withThreads(1).withListener(validation));
        } catch (AnalysisException e) {
            if (!validation.calledOff) {
                throw e;
            }
        }
    }

    @Override
    public boolean progress(String analysis, double done) {
        calledOff = !fits.contains(analysis) || System.nanoTime() - deadline > 0;
        return !calledOff;
    }
}
