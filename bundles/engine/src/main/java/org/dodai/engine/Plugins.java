package org.dodai.engine;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Installs folders of plug-in jars into the OSGi framework that the engine runs in. */
@ProviderType
public interface Plugins {
    /**
     * Installs and starts the jars of these folders. Every folder named so far is looked at again, so a jar that has been
     * added, replaced or removed since the last call takes effect. A folder that does not exist counts as empty. What cannot
     * be used is left out, and {@link Catalog#faults} says why.
     *
     * @return whether any jar has changed
     */
    boolean load(List<Path> folders);
}
