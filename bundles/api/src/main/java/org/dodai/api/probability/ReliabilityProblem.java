package org.dodai.api.probability;

import java.util.List;
import java.util.stream.Stream;
import org.dodai.api.graph.Variable;

/**
 * What a reliability method is asked.
 *
 * @param systems groups of the limit states, each built from limit states and earlier systems
 */
public record ReliabilityProblem(JointDistribution joint, List<LimitState> limitStates, List<LimitState> systems) {
    public ReliabilityProblem {
        limitStates = List.copyOf(limitStates);
        systems = List.copyOf(systems);
    }

    /** Returns the limit states and then the systems: the order of a method's estimates. */
    public List<LimitState> events() {
        return Stream.concat(limitStates.stream(), systems.stream()).toList();
    }

    /** Returns the arguments of the limit states, in the order of the joint distribution. */
    public List<Variable> variables() {
        return joint.variables().stream().map(RandomVariable::variable).toList();
    }
}
