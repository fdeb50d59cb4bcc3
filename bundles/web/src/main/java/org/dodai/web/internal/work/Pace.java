package org.dodai.web.internal.work;

/**
 * How fast an analysis advances, measured from its first step so that its setting up does not count.
 *
 * @param first the first report of some progress
 * @param latest the latest report
 */
record Pace(String analysis, Mark first, Mark latest) {
    static final Pace NONE = new Pace("", new Mark(0, 0, 0), new Mark(0, 0, 0));

    /**
     * One report of progress.
     *
     * @param elapsed seconds since the run began
     * @param worked those of them in which it was not waiting for its turn
     */
    record Mark(double done, double elapsed, double worked) {}

    Pace after(String name, Mark mark) {
        return new Pace(name, name.equals(analysis) && first.done() > 0 ? first : mark, mark);
    }

    /** Returns the seconds until the analysis ends, or NaN if it is too early to say. */
    double secondsLeft() {
        return projected(latest.elapsed() - first.elapsed(), 0.3);
    }

    /** Returns the seconds of work that the analysis still needs, or NaN until that is sure enough to refuse it by. */
    double workLeft() {
        return projected(latest.worked() - first.worked(), 1.5);
    }

    private double projected(double watched, double leastWatched) {
        double gained = latest.done() - first.done();
        return watched >= leastWatched && gained > 0 ? watched * (1 - latest.done()) / gained : Double.NaN;
    }
}
