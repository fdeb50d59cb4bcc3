package org.dodai.api.data;

import org.dodai.api.Text;
import org.dodai.api.result.Result;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one format of file, which it recognises by content. It must be stateless.
 *
 * @param <T> what the file holds, such as a table or a record; it must be immutable
 */
@ConsumerType
public interface DataReader<T> {
    /** How sure a reader is that a file is its own. The surest reader gets the file. */
    enum Match {
        NO,
        /** Almost any text could be this, as it could be a table. */
        FALLBACK,
        /** It has the shape of the format, but no mark of it. */
        LIKELY,
        CERTAIN
    }

    String id();

    Text title();

    Class<T> content();

    /** Judges quickly, mostly by {@link DataFile#head}, and never throws. */
    Match match(DataFile file);

    /**
     * Reads the file.
     *
     * @param part the sheet, component or the like that the user chose; empty if none. A format without parts refuses one.
     * @throws InputException with the file's name and line, if it is faulty
     */
    T read(DataFile file, String part);

    /** Says what is read from the file, for {@code dodai inspect}: the data as JSON, and the summary as text. */
    Result inspect(DataFile file, String part);
}
