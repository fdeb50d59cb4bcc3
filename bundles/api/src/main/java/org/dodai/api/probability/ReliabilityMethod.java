package org.dodai.api.probability;

import java.util.List;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Values;
import org.dodai.api.study.Execution;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to find probabilities of failure, named by {@code method} in a case. It must be stateless. */
@ConsumerType
public interface ReliabilityMethod extends Extension {
    /** Refuses, by {@link Values#reject}, options that do not go together. It is called before anything runs. */
    default void validate(Values options) {}

    /** Returns one estimate for each of {@link ReliabilityProblem#events}, in that order. */
    List<Estimate> estimate(ReliabilityProblem problem, Values options, Execution execution);
}
