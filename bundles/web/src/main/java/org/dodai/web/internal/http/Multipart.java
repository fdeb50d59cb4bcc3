package org.dodai.web.internal.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dodai.api.Text;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Splits a multipart body in memory. The servlet's own way would spill its parts to the disk. */
final class Multipart extends MultiPart.AbstractPartsListener {
    private static final int LONGEST_HEADERS = 4096;

    /** A part, whose file has an empty name if it was sent as a plain field. */
    record Part(String field, Upload file) {}

    private final List<Part> parts = new ArrayList<>();
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private int begun;
    private boolean complete;

    private Multipart() {}

    /** Returns the parts, of which there may be one for the case besides the files. */
    static List<Part> split(String contentType, byte[] body, int maxFiles) {
        Multipart listener = new Multipart();
        String boundary = MultiPart.extractBoundary(contentType);
        if (boundary != null && !boundary.isEmpty()) {
            MultiPart.Parser parser = new MultiPart.Parser(boundary, listener);
            // One too many are let in, so that the count tells why the parser stopped.
            parser.setMaxParts(maxFiles + 2L);
            parser.setPartHeadersMaxLength(LONGEST_HEADERS);
            parser.parse(Content.Chunk.from(ByteBuffer.wrap(body), true));
        }
        if (listener.begun > maxFiles + 1) {
            throw new Problem(
                    Problem.Kind.TOO_LARGE,
                    Text.of(
                            "The request has more files than the limit of {0} (--max-files).",
                            "ファイルの数が上限の {0} 個（--max-files）を超えています。", maxFiles));
        }
        if (!listener.complete || listener.begun != listener.parts.size()) {
            throw new Problem(
                    Problem.Kind.BAD_REQUEST,
                    Text.of(
                            "The multipart body cannot be read. It may be cut short, lack its boundary, or have a file name that is not UTF-8.",
                            "multipart の本文を読めません。途中で切れているか、boundary がないか、ファイル名が UTF-8 でない可能性があります。"));
        }
        return listener.parts;
    }

    @Override
    public void onPartBegin() {
        begun++;
        content.reset();
    }

    @Override
    public void onPartContent(Content.Chunk chunk) {
        ByteBuffer buffer = chunk.getByteBuffer().slice();
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        content.writeBytes(bytes);
    }

    @Override
    public void onPart(@Nullable String field, @Nullable String fileName, HttpFields headers) {
        parts.add(new Part(
                Objects.requireNonNullElse(field, ""),
                new Upload(Objects.requireNonNullElse(fileName, ""), content.toByteArray())));
    }

    @Override
    public void onComplete() {
        complete = true;
    }
}
