package org.dodai.engine.internal.jobs;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.dodai.engine.Case;
import org.dodai.engine.internal.files.LoadedFile;

/** A case with the data files that it has read, as bytes that need no disk. */
public final class CaseCopy {
    private final Case source;
    private final List<String> fileNames;

    private CaseCopy(Case source, List<String> fileNames) {
        this.source = source;
        this.fileNames = fileNames;
    }

    public static CaseCopy of(Case original, List<LoadedFile> files) {
        Case whole = original;
        for (LoadedFile file : files) {
            whole = whole.withFile(file.name(), file.bytes());
        }
        return new CaseCopy(whole, files.stream().map(LoadedFile::name).sorted().toList());
    }

    public Case source() {
        return source;
    }

    /** Leaves out the case's name, so that a checkpoint still fits after its folder has moved. */
    void write(DataOutputStream out) throws IOException {
        put(out, source.bytes());
        out.writeInt(source.settings().size());
        for (Case.Setting setting : source.settings()) {
            put(out, setting.path());
            put(out, setting.yaml());
        }
        out.writeInt(fileNames.size());
        for (String name : fileNames) {
            put(out, name);
            put(out, source.file(name).orElseThrow());
        }
    }

    static CaseCopy read(DataInputStream in) throws IOException {
        Case source = Case.of("case", bytes(in));
        for (int left = in.readInt(); left > 0; left--) {
            source = source.with(text(in), text(in));
        }
        List<String> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = text(in);
            names.add(name);
            source = source.withFile(name, bytes(in));
        }
        return new CaseCopy(source, names);
    }

    static void put(DataOutputStream out, String text) throws IOException {
        put(out, text.getBytes(StandardCharsets.UTF_8));
    }

    static String text(DataInputStream in) throws IOException {
        return new String(bytes(in), StandardCharsets.UTF_8);
    }

    private static void put(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] bytes(DataInputStream in) throws IOException {
        return in.readNBytes(in.readInt());
    }
}
