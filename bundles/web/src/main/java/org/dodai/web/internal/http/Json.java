package org.dodai.web.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.dodai.api.Language;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;

/** Writes the server's own answers, which must not depend on a renderer being installed. */
final class Json {
    static final Value NULL = new Value.Real(Double.NaN);

    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    static byte[] bytes(Value value, Language language) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
            write(value, language, json);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Value value, Language language, JsonGenerator json) throws IOException {
        if (value instanceof Value.Word word) {
            json.writeString(word.text().in(language));
        } else if (value instanceof Value.Real real) {
            json.writeObject(Double.isFinite(real.value()) ? real.value() : null);
        } else if (value instanceof Value.Whole whole) {
            json.writeNumber(whole.value());
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.value());
        } else if (value instanceof Value.Items list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(item, language, json);
            }
            json.writeEndArray();
        } else {
            json.writeStartObject();
            for (Map.Entry<String, Value> field : ((Fields) value).entries().entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), language, json);
            }
            json.writeEndObject();
        }
    }
}
