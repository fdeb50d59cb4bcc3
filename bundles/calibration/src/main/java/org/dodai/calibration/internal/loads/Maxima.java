package org.dodai.calibration.internal.loads;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.dodai.api.probability.Interval;
import org.dodai.calibration.internal.resistance.QuantileWindow;

/** The distribution of a service-life maximum, gathered life by life. */
final class Maxima {
    private static final double Z_95 = 1.959963984540054;

    private final double fractile;
    private final Map<Double, QuantileWindow> windows = new TreeMap<>();
    private final Variance variance = new Variance();
    private final Mean mean = new Mean();

    /** Follows the plan's fractile and the others given. */
    Maxima(Plan plan, List<Double> others) {
        fractile = plan.fractile();
        Stream.concat(Stream.of(fractile), others.stream())
                .forEach(p -> windows.put(p, new QuantileWindow(p, plan.samples())));
    }

    void add(double[] values) {
        for (QuantileWindow window : windows.values()) {
            for (double value : values) {
                window.add(value);
            }
        }
        for (double value : values) {
            mean.increment(value);
            variance.increment(value);
        }
    }

    double mean() {
        return mean.getResult();
    }

    double sd() {
        return Math.sqrt(variance.getResult());
    }

    double quantile(double p) {
        return Objects.requireNonNull(windows.get(p)).quantile();
    }

    double representative(boolean byMean) {
        return byMean ? mean() : quantile(fractile);
    }

    /** Returns the 95% interval of the representative value. */
    Interval interval(boolean byMean) {
        double reach = Z_95 * sd() / Math.sqrt((double) mean.getN());
        return byMean
                ? new Interval(mean() - reach, mean() + reach)
                : Objects.requireNonNull(windows.get(fractile)).interval();
    }
}
