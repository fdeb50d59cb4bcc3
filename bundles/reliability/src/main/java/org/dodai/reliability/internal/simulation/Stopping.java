package org.dodai.reliability.internal.simulation;

/**
 * When a simulation stops: at the first of these that it reaches.
 *
 * @param samples {@link #UNLIMITED} if not set
 * @param targetCov 0 if not set
 */
public record Stopping(long samples, double targetCov, long maxCalls, long seed) {
    public static final long UNLIMITED = 1_000_000_000_000_000L;

    /** An error estimated from fewer failures than this is not to be trusted. */
    static final int ENOUGH_HITS = 30;

    public static Stopping after(long samples, long seed) {
        return new Stopping(samples, 0, UNLIMITED, seed);
    }

    /** Returns the most samples that may be drawn. */
    public long limit() {
        return Math.max(0, Math.min(samples, maxCalls));
    }

    public Stopping lessCalls(long used) {
        return new Stopping(samples, targetCov, maxCalls - used, seed);
    }

    public Stopping atMost(long calls) {
        return new Stopping(samples, targetCov, Math.min(maxCalls, calls), seed);
    }

    /** The same rule on other random numbers, for a stage that must be independent of the others. */
    public Stopping stage(int stage) {
        return new Stopping(samples, targetCov, maxCalls, seed + ((long) stage << 56));
    }

    public boolean isMet(Tally tally) {
        return targetCov > 0
                && Math.min(tally.hits(), tally.samples() - tally.hits()) >= ENOUGH_HITS
                && tally.relativeError() <= targetCov;
    }

    /** Returns the share of the work that is done. */
    double done(Tally tally) {
        double ratio = targetCov / tally.relativeError();
        double byError = tally.hits() >= ENOUGH_HITS && Double.isFinite(ratio) ? ratio * ratio : 0;
        return Math.max(byError, tally.samples() / (double) limit());
    }
}
