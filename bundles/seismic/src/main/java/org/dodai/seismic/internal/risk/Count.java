package org.dodai.seismic.internal.risk;

/**
 * How many runs failed at one intensity.
 *
 * @param undefined how many of the failures had no result, as when the structure never comes to rest
 */
record Count(double intensity, long runs, long failures, long undefined) {
    Count plus(Count other) {
        return new Count(intensity, runs + other.runs, failures + other.failures, undefined + other.undefined);
    }

    double share() {
        return failures / (double) runs;
    }
}
