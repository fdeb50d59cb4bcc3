package org.dodai.api.probability;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The random inputs together, as a map from independent standard normal variables u to physical values x. */
@ProviderType
public interface JointDistribution {
    /** Returns the variables in the order of x. Each has scatter, and appears in some limit state. */
    List<RandomVariable> variables();

    /** Returns Pearson's coefficient between two of the variables. */
    double pearson(int first, int second);

    double[] toPhysical(double[] u);

    /** Turns the gradient of a function by x into its gradient by u, at the point u. */
    double[] toStandardGradient(double[] u, double[] physicalGradient);

    /** Returns a sampler, which belongs to one thread. */
    Sampler sampler();

    /** Draws points into columns, one for each variable. */
    @ProviderType
    interface Sampler {
        /** Starts the random stream of one block. What follows depends on these two numbers alone. */
        void start(long seed, long block);

        /** Fills the first {@code count} places of each column with physical values. */
        void draw(double[][] columns, int count);
    }
}
