/** The {@code dodai} command as a service, for a launcher or a host's shell to call. */
@Export
@Version("1.0.0")
package org.dodai.cli;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
