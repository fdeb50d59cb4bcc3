package org.dodai.web.internal.work;

import java.util.concurrent.TimeUnit;

/**
 * Makes long runs take turns, so that together they use no more cores than one of them would. A turn is a booking of time
 * and not a lock: a run that never looks up from its work delays nobody.
 */
final class Turns {
    static final long SHORTEST = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long LONGEST = TimeUnit.SECONDS.toNanos(2);

    private long freeFrom;

    Turns(long now) {
        freeFrom = now;
    }

    /**
     * Books a turn and returns when it starts.
     *
     * @param lastTurn how long the run took over its last turn, which it will likely do again
     */
    synchronized long book(long now, long lastTurn) {
        long start = now + Math.max(0, freeFrom - now);
        freeFrom = start + Math.min(LONGEST, Math.max(SHORTEST, lastTurn));
        return start;
    }
}
