/** What another bundle needs to add bearing formulas for piles. */
@Export
@Version("1.0.0")
package org.dodai.pile;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
