package org.dodai.engine.internal.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.api.data.DataFile;
import org.dodai.engine.Case;

/** The data files of one run, each taken once however often the case is read again. */
public final class CaseFolder {
    private final Case source;
    private final Readers readers;
    private final Attachments attachments;
    private final Map<String, LoadedFile> loaded = new LinkedHashMap<>();

    public CaseFolder(Case source, Readers readers) {
        this.source = source;
        this.readers = readers;
        attachments = new Attachments(source);
    }

    public synchronized DataFile file(String name) {
        return loaded.computeIfAbsent(name, this::load);
    }

    public synchronized List<LoadedFile> files() {
        return List.copyOf(loaded.values());
    }

    private LoadedFile load(String name) {
        if (source.folder().isEmpty()) {
            return new LoadedFile(name, attachments.find(name), readers);
        }
        Optional<byte[]> attached = source.file(name);
        if (attached.isPresent()) {
            return new LoadedFile(name, attached.get(), readers);
        }
        Path folder = source.folder().get();
        try {
            // A case written on Windows parts its folders with backslashes.
            return LoadedFile.of(name, folder.resolve(name.replace('\\', '/')), readers);
        } catch (InvalidPathException e) {
            throw new InputException(Text.of("\"{0}\" cannot name a file here.", "「{0}」はファイル名として使えません。", name));
        }
    }
}
