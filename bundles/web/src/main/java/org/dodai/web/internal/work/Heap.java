package org.dodai.web.internal.work;

/** Notices that memory is running out while there is still enough to say so. */
final class Heap {
    private static final double SUSPECT = 0.9;
    private static final double SHORT = 0.8;

    private Heap() {}

    static boolean isShort() {
        if (used() < SUSPECT) {
            return false;
        }
        // Most of it may be garbage.
        System.gc();
        return used() > SHORT;
    }

    private static double used() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }
}
