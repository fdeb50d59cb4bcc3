package org.dodai.soil.internal.borehole;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.dodai.data.internal.CsvReader;
import org.dodai.data.internal.XlsxReader;
import org.dodai.engine.Engine;

/** The readers in an engine, and logs written for a test. */
final class Logs {
    static final Engine ENGINE = Engine.of(
            List.of(new BoringXmlReader(), new AgsReader(), new LogTableReader(), new CsvReader(), new XlsxReader()));

    private Logs() {}

    static Fields inspect(Path file) {
        return ENGINE.inspect(file, "", "").data();
    }

    static Path write(Path folder, String text, Charset charset) {
        try {
            return Files.write(folder.resolve("log"), text.getBytes(charset));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Fields inspect(Path folder, String text) {
        return inspect(write(folder, text, StandardCharsets.UTF_8));
    }

    static String word(Value value, String... path) {
        return ((Value.Word) value.at(path).orElseThrow()).text().english();
    }

    static List<Value> items(Value value, String... path) {
        return ((Value.Items) value.at(path).orElseThrow()).items();
    }
}
