package org.dodai.reliability.internal.method;

import org.dodai.api.Text;
import org.dodai.api.probability.ReliabilityMethod;
import org.dodai.reliability.internal.simulation.PointSet;
import org.osgi.service.component.annotations.Component;

/** {@code method: sobol}. */
@Component(service = ReliabilityMethod.class)
public final class SobolMethod extends ReplicatedMethod {
    public SobolMethod() {
        super("sobol", Text.of("Randomised Sobol points", "ソボル列による準モンテカルロ法"), PointSet.SOBOL);
    }
}
