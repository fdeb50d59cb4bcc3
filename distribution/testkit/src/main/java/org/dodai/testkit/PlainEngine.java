package org.dodai.testkit;

import org.dodai.engine.Engine;
import org.dodai.reliability.internal.Components;

/** An engine for unit tests. */
public final class PlainEngine {
    private PlainEngine() {}

    /**
     * Returns an engine with the distributions, the reliability methods and the analyses {@code check}, {@code sweep} and
     * {@code reliability}.
     *
     * @param components those under test: structure types, analyses, methods, families, readers or renderers
     */
    public static Engine with(Object... components) {
        return Engine.of(Components.with(components));
    }
}
