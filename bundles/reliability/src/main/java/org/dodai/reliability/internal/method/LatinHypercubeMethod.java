package org.dodai.reliability.internal.method;

import org.dodai.api.Text;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.reliability.internal.simulation.PointSet;
import org.osgi.service.component.annotations.Component;

/** {@code method: latin-hypercube}. */
@Component(service = ReliabilityMethod.class)
public final class LatinHypercubeMethod extends ReplicatedMethod {
    public LatinHypercubeMethod() {
        super("latin-hypercube", Text.of("Latin hypercube sampling", "ラテン超方格法"), PointSet.LATIN_HYPERCUBE);
    }
}
