package org.dodai.api.result;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes reports in one format. It knows no structure type and no analysis, and must be stateless. */
@ConsumerType
public interface Renderer {
    /** Returns the name of the format, such as {@code html}. */
    String id();

    Text title();

    /** Returns the endings, in lower case and without the dot, of the files that it writes. */
    List<String> fileEndings();

    /** Returns whether the report has what this format holds. A front end offers the format only if so. */
    default boolean accepts(Report report) {
        return true;
    }

    /** Writes the report and leaves the stream open. Text is in UTF-8. */
    void render(Report report, Language language, OutputStream out) throws IOException;
}
