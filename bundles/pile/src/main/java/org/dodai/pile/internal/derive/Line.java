package org.dodai.pile.internal.derive;

import org.dodai.api.Numbers;
import org.dodai.api.result.Fields;

/** A straight line over N, or over whatever else describes the ground. */
record Line(double intercept, double slope) {
    double at(double x) {
        return intercept + slope * x;
    }

    Line times(double factor) {
        return new Line(factor * intercept, factor * slope);
    }

    Fields data() {
        return Fields.builder().put("intercept", intercept).put("slope", slope).build();
    }

    /** Writes the line, with {@code term} after the slope: " N" for people, " * N" for a formula file. */
    String write(String term, int digits) {
        if (intercept == 0) {
            return Numbers.brief(slope, digits) + term;
        }
        return Numbers.brief(intercept, digits)
                + (slope < 0 ? " - " : " + ")
                + Numbers.brief(Math.abs(slope), digits)
                + term;
    }
}
