package org.dodai.api.model;

import org.dodai.api.input.Extension;
import org.dodai.api.input.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The mechanics of one kind of structure. Publish it as a service, and it gets validation, the command line, the sheet and
 * every analysis with no further code. It must be stateless.
 */
@ConsumerType
public interface StructureType extends Extension {
    /** Writes the formulas for one case. */
    Model model(Values inputs);
}
