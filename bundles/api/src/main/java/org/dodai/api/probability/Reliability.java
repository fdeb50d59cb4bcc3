package org.dodai.api.probability;

import java.util.List;
import java.util.Map;
import org.dodai.api.graph.Variable;
import org.dodai.api.input.Chosen;
import org.dodai.api.input.Input;
import org.dodai.api.study.Execution;
import org.osgi.annotation.versioning.ProviderType;

/** The service through which an analysis in any bundle finds probabilities of failure and draws random inputs. */
@ProviderType
public interface Reliability {
    /**
     * What was found for one limit state.
     *
     * @param designPoint the value of each variable with scatter at the nearest design point; empty if the method finds none
     */
    record Assessment(Estimate estimate, Map<Variable, Double> designPoint) {}

    /** Declares {@code method}, a choice among the methods installed now, with the options of each. */
    Input<Chosen<ReliabilityMethod>> method();

    /**
     * Joins variables, each of which must have scatter. Correlations of other variables are passed over.
     *
     * @throws InputException if the correlations cannot be reached
     */
    JointDistribution joint(List<RandomVariable> variables, List<Correlation> correlations);

    /**
     * Estimates one limit state, or a series or parallel system of them. Variables that it does not use cost nothing, and
     * one without scatter stands at its mean.
     */
    Assessment assess(
            LimitState event,
            List<RandomVariable> variables,
            List<Correlation> correlations,
            Chosen<ReliabilityMethod> method,
            Execution execution);
}
