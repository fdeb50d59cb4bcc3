package org.dodai.engine.internal.distribution;

import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.probability.Distribution;

/** A distribution cut to an interval. It works from the parent's smaller tail, so the interval may lie far out. */
public final class Truncated extends Derived {
    private final Distribution parent;
    private final double min;
    private final double max;
    private final double below;
    private final double above;
    private final double mass;

    private Truncated(Distribution parent, double min, double max) {
        this.parent = parent;
        this.min = min;
        this.max = max;
        below = Double.isFinite(min) ? parent.cdf(min) : 0;
        above = Double.isFinite(max) ? parent.survival(max) : 0;
        mass = between(min, max);
    }

    /** Returns the parent itself if the bounds cut nothing off. */
    public static Distribution of(Distribution parent, double min, double max) {
        if (!(min < max)) {
            throw new InputException(
                    Text.of("min ({0}) must be below max ({1}).", "min（{0}）は max（{1}）より小さくしてください。", min, max));
        }
        if (min <= parent.quantile(0) && max >= parent.inverseSurvival(0)) {
            return parent;
        }
        Truncated cut = new Truncated(parent, min, max);
        if (!(cut.mass > 1e-250)) {
            throw new InputException(Text.of(
                    "the distribution has no probability between {0} and {1}.", "{0}～{1} の範囲に確率がありません。", min, max));
        }
        return cut;
    }

    @Override
    public double density(double x) {
        return x < min || x > max ? 0 : parent.density(x) / mass;
    }

    @Override
    public double cdf(double x) {
        return x <= min ? 0 : between(min, Math.min(x, max)) / mass;
    }

    @Override
    public double survival(double x) {
        return x >= max ? 0 : between(Math.max(x, min), max) / mass;
    }

    @Override
    public double quantile(double p) {
        return inverse(p, 1 - p);
    }

    @Override
    public double inverseSurvival(double p) {
        return inverse(1 - p, p);
    }

    private double inverse(double lowerShare, double upperShare) {
        double cdf = below + lowerShare * mass;
        double x = cdf <= 0.5 ? parent.quantile(cdf) : parent.inverseSurvival(above + upperShare * mass);
        return Math.max(min, Math.min(max, x));
    }

    private double between(double from, double to) {
        double start = Double.isFinite(from) ? parent.cdf(from) : 0;
        if (start < 0.5) {
            return (Double.isFinite(to) ? parent.cdf(to) : 1) - start;
        }
        return parent.survival(from) - (Double.isFinite(to) ? parent.survival(to) : 0);
    }
}
