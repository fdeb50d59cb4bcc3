package org.dodai.pile.internal.derive;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The mean and standard deviation (n − 1) of a sample. Both are NaN for too few values. */
record Summary(double mean, double sd) {
    static Summary of(DoubleStream values) {
        SummaryStatistics sums = new SummaryStatistics();
        values.forEachOrdered(sums::addValue);
        return new Summary(sums.getMean(), sums.getN() > 1 ? sums.getStandardDeviation() : Double.NaN);
    }

    double cov() {
        return sd / mean;
    }
}
