package org.dodai.engine;

import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.osgi.annotation.versioning.ProviderType;

/** What is installed, described from the declarations. A name that is not installed throws {@link InputException}. */
@ProviderType
public interface Catalog {
    /** Returns the version of Dodai. */
    String version();

    /** Lists the services with their bundles. */
    Report list();

    /** Describes the inputs of a structure type, analysis, method or distribution. */
    Report describe(String name);

    /** Returns a report whose data is the JSON Schema of a case. */
    Report schema(Language language);

    /** Returns a commented case for a structure type, which runs as it is. */
    String starterCase(String structureType, Language language);

    Renderer renderer(String format);

    /** Returns the renderer for a file name's ending. */
    Renderer rendererForFile(String fileName);
}
