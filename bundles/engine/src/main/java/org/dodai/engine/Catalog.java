package org.dodai.engine;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.osgi.annotation.versioning.ProviderType;

/** What is installed, described from the declarations. A name that is not installed throws {@link InputException}. */
@ProviderType
public interface Catalog {
    /**
     * Why a plug-in, or a part of one, is not in use.
     *
     * @param plugin its jar and its bundle, as far as they are known
     */
    record Fault(String plugin, Text reason) {
        /** Returns the reason led by the plug-in's name. */
        public Text text() {
            return Text.of("Plug-in {0}: {1}", "プラグイン {0}: {1}", plugin, reason);
        }
    }

    /** Returns the version of Dodai. */
    String version();

    /** Lists the services with their bundles. */
    Report list();

    /** Returns what is wrong with the plug-ins, in the order of their names. Everything else works regardless. */
    List<Fault> faults();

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
