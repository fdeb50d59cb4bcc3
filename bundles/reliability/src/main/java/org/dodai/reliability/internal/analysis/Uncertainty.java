package org.dodai.reliability.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.Text;
import org.dodai.api.graph.Graph;
import org.dodai.api.graph.Variable;
import org.dodai.api.probability.LimitState;
import org.dodai.api.probability.RandomVariable;
import org.dodai.api.study.Study;
import org.dodai.reliability.internal.joint.Nataf;

/**
 * The random inputs of a study. The methods see only those that the limit states use, so an unused one changes no digit.
 * In the joint distribution of them all the used ones come first, and its standard space then extends the methods'.
 */
final class Uncertainty {
    private final Nataf joint;
    private final Nataf all;
    private final List<Text> warnings = new ArrayList<>();

    Uncertainty(Study study, List<LimitState> limitStates) {
        Set<Variable> used = new HashSet<>(
                Graph.nodes(limitStates.stream().map(LimitState::margin).toList(), Variable.class));
        List<RandomVariable> active = new ArrayList<>();
        List<RandomVariable> idle = new ArrayList<>();
        for (RandomVariable each : study.randomVariables()) {
            if (each.distribution().sd() == 0) {
                warnings.add(Text.of(
                        "{0} has a scatter of zero, so it is a constant at its mean, with no correlation.",
                        "{0} はばらつきがゼロのため、相関を持たない定数（平均値）として扱います。", each.variable()));
            } else {
                (used.contains(each.variable()) ? active : idle).add(each);
            }
        }
        all = Nataf.of(Stream.concat(active.stream(), idle.stream()).toList(), study.correlations());
        joint = idle.isEmpty() ? all : Nataf.of(active, study.correlations());
    }

    Nataf joint() {
        return joint;
    }

    Nataf all() {
        return all;
    }

    List<Text> warnings() {
        return warnings;
    }

    /** Extends a vector of the methods' space to all the variables. */
    double[] extended(double[] u) {
        return Arrays.copyOf(u, all.variables().size());
    }
}
