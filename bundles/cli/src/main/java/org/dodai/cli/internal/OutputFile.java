package org.dodai.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.engine.Catalog;

/** A file that is written whole or not at all. */
record OutputFile(Path path, Renderer renderer) {
    /** Refuses, before any work is done, a file that could not be written or that is the case itself. */
    static OutputFile of(Path path, Path caseFile, Catalog catalog) throws IOException {
        Location location = new Location(path.toString(), 0, "");
        Renderer renderer = catalog.rendererForFile(path.toString());
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException(location, Text.of("the folder for this file does not exist", "出力先のフォルダーがありません"));
        }
        if (!Files.isWritable(folder)
                || (Files.exists(path) && !(Files.isRegularFile(path) && Files.isWritable(path)))) {
            throw new InputException(location, Text.of("this cannot be written as a file", "ファイルとして書き込めません"));
        }
        if (Files.exists(path) && Files.exists(caseFile) && Files.isSameFile(path, caseFile)) {
            throw new InputException(
                    location, Text.of("the output would overwrite the case itself", "出力がケース自体を上書きしてしまいます"));
        }
        return new OutputFile(path, renderer);
    }

    void write(byte[] content) throws IOException {
        write(path, content);
    }

    static void write(Path path, byte[] content) throws IOException {
        Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        // Not createTempFile, whose files only their owner can read.
        Path draft = target.resolveSibling(".dodai-" + UUID.randomUUID() + ".part");
        try {
            Files.write(draft, content);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
