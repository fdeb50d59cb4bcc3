package org.dodai.api.data;

import java.io.InputStream;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** A file that a case names. Its bytes are taken once, so what is read is what the result's hash stands for. */
@ProviderType
public interface DataFile {
    /** Returns the name as it was typed, for messages. */
    String name();

    long size();

    InputStream open();

    /** Returns the first few thousand characters, decoded as well as can be, to recognise a format by. It never throws. */
    String head();

    /**
     * Returns the whole text, from UTF-8, UTF-16, Shift_JIS or Windows-1252, without a byte-order mark.
     *
     * @throws InputException if it is no text, or its encoding is unclear
     */
    String text();

    /** Adds a warning about this file to the run's. The file's name is put before it. */
    void warn(Text warning);

    /** Records something that the case itself asked for, such as the rows that it left out. It is reported, but is no warning. */
    void note(Text remark);

    /**
     * Reads the file with the installed reader of such content that recognises it best. A run does so once for each part.
     *
     * @param part the sheet, component or the like that the user chose; empty if none
     * @throws InputException if no reader recognises the file, or it is faulty
     */
    <T> T read(Class<T> content, String part);
}
