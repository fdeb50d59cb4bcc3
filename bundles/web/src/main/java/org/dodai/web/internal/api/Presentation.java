package org.dodai.web.internal.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.engine.Catalog;
import org.dodai.web.internal.http.Call;
import org.dodai.web.internal.http.MediaTypes;
import org.dodai.web.internal.http.Problem;
import org.dodai.web.internal.http.Reply;

/** How a client wants a report. It is read before any work, so that a misspelt format costs none. */
record Presentation(Renderer renderer, Language language, boolean download) {
    static Presentation of(Call call, Catalog catalog) {
        String download = call.query("download").orElse("false");
        if (!download.equals("true") && !download.equals("false")) {
            throw new Problem(
                    Problem.Kind.BAD_REQUEST,
                    Text.of("download must be true or false.", "download には true か false を指定してください。"));
        }
        return new Presentation(
                catalog.renderer(call.query("format").orElse("json")), call.language(), download.equals("true"));
    }

    /** A download is named after the source, with the ending of the format. */
    Reply show(Report report, String source) {
        if (!renderer.accepts(report)) {
            throw new Problem(
                    Problem.Kind.BAD_REQUEST,
                    Text.of("This result has nothing to write as {0}.", "この結果には {0} 形式で書き出す内容がありません。", renderer.id()));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            renderer.render(report, language, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String ending = renderer.fileEndings().stream().findFirst().orElse("bin");
        Reply reply = Reply.of(MediaTypes.ofEnding(ending), bytes.toByteArray());
        return download ? reply.savedAs(stem(source), ending) : reply;
    }

    private static String stem(String source) {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        return stem.isBlank() ? "result" : stem;
    }
}
