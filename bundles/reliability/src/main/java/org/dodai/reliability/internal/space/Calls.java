package org.dodai.reliability.internal.space;

/** Counts one thread's evaluations of the model against a budget. */
public final class Calls {
    private static final int TICK = 32;

    /** Thrown in place of the call that would pass the budget. */
    public static final class Spent extends RuntimeException {
        private Spent() {
            super("The budget of calls is spent", null, false, false);
        }
    }

    private final long budget;
    private final Runnable tick;
    private long used;

    /** The tick runs now and then, so that a long search can be cancelled. */
    public Calls(long budget, Runnable tick) {
        this.budget = budget;
        this.tick = tick;
    }

    public static Calls unlimited() {
        return new Calls(Long.MAX_VALUE, () -> {});
    }

    public void take() {
        if (used >= budget) {
            throw new Spent();
        }
        if (++used % TICK == 0) {
            tick.run();
        }
    }

    public long used() {
        return used;
    }
}
