package org.dodai.api.probability;

import org.osgi.annotation.versioning.ConsumerType;

/** An immutable distribution of one variable. Each tail has its own methods, so that nobody computes 1 − p. */
@ConsumerType
public interface Distribution {
    double mean();

    /** Returns the standard deviation. It is zero only for a constant. */
    double sd();

    double density(double x);

    /** Returns the probability of a value no greater than x. */
    double cdf(double x);

    /** Returns the probability of a value greater than x. */
    double survival(double x);

    /** Returns the x whose {@link #cdf} is p. At 0 and 1 it gives the ends of the range. */
    double quantile(double p);

    /** Returns the x whose {@link #survival} is p. */
    double inverseSurvival(double p);
}
