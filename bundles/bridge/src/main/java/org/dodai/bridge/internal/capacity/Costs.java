package org.dodai.bridge.internal.capacity;

/** What the jobs cost, in milliseconds of an ordinary core. Only progress and the size of blocks rest on it. */
record Costs(int bridges, double pushover, double history, double freeField, int designMotions) {
    private static final double BLOCK = 400;

    static Costs of(Plan plan) {
        double cells =
                plan.projects().stream().mapToInt(Project::cells).average().orElseThrow();
        double cellSteps = cells * plan.shocks().steps();
        return new Costs(
                plan.projects().size(),
                0.017 * cells,
                1.25e-4 * cellSteps,
                1.1e-4 * cellSteps,
                plan.shocks().designCount());
    }

    /** Returns how many items of this cost make a block. */
    static int perBlock(double cost) {
        return (int) Math.max(1, BLOCK / cost);
    }

    double foundationDesign() {
        return 30 * pushover;
    }

    double hoopDesign() {
        return 6 * pushover;
    }

    double design() {
        return 7 * (foundationDesign() + designMotions * history) + designMotions * freeField;
    }

    double foundationSample(boolean searching) {
        return (searching ? 4 : 1) * pushover;
    }

    double shearSample(boolean searching) {
        return (searching ? 1.3 : 1) * pushover;
    }

    double run(int designs) {
        return freeField + designs * history;
    }
}
