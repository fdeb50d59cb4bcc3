package org.dodai.api.input;

import java.util.Map;
import org.dodai.api.graph.Expr;
import org.osgi.annotation.versioning.ProviderType;

/** A formula typed in a case, whose names are still to be given a meaning. */
@ProviderType
public interface Formula {
    /** Returns the formula as a graph. A fault is reported at the formula's line, and the result is then undefined. */
    Expr over(Map<String, ? extends Expr> names);
}
