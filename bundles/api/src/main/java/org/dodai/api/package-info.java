/** What every part of Dodai shares: bilingual text, units, and the two kinds of failure. */
@Export
@Version("1.0.0")
package org.dodai.api;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
