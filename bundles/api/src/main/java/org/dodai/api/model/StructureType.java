package org.dodai.api.model;

import org.dodai.api.input.Extension;
import org.dodai.api.input.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The mechanics of one kind of structure. Publish it as a service, and it gets validation, the command line, the sheet and
 * every analysis with no further code. It must be stateless.
 *
 * <p>The artifact {@code dodai-archetype} generates one to start from, and {@code dodai-testkit} checks it.
 */
@ConsumerType
public interface StructureType extends Extension {
    /**
     * Writes the formulas for one case. It is called again for every size that a design or a calibration tries, from
     * several threads at once, so it should be quick.
     *
     * <p>Any {@link org.dodai.api.graph.Variable} may be random, and only formulas follow it: branch by
     * {@link org.dodai.api.graph.Expr#when}, and keep {@code nominal()} for validation, warnings and drawings.
     *
     * @param inputs the values of {@link #inputs}
     */
    Model model(Values inputs);
}
