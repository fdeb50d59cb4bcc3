/** The service by which a bundle adds a way to predict the tension in the reinforcement of a wall. */
@Export
@Version("1.0.0")
package org.dodai.reinforcedwall;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
