/**
 * The expression graph. A model's formulas are written once, as {@link org.dodai.api.graph.Expr} nodes; the calculation
 * sheet, exact gradients and simulation all read that one graph.
 */
@Export
@Version("1.0.0")
package org.dodai.api.graph;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
