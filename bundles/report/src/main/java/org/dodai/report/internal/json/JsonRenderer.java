package org.dodai.report.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dodai.api.Language;
import org.dodai.api.Text;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Renderer;
import org.dodai.api.result.Report;
import org.dodai.api.result.Value;
import org.osgi.service.component.annotations.Component;

/** Writes a report's data as JSON. */
@Component(service = Renderer.class)
public final class JsonRenderer implements Renderer {
    @Override
    public String id() {
        return "json";
    }

    @Override
    public Text title() {
        return Text.of("The full result, for programs", "プログラム向けの全結果");
    }

    @Override
    public List<String> fileEndings() {
        return List.of("json");
    }

    @Override
    public void render(Report report, Language language, OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                // The JDK's own digits differ between Java 17 and later versions.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(report.data(), language, json);
            json.writeRaw('\n');
        }
    }

    private static void write(Value value, Language language, JsonGenerator json) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, Value> field : fields.entries().entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), language, json);
            }
            json.writeEndObject();
        } else if (value instanceof Value.Items list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(item, language, json);
            }
            json.writeEndArray();
        } else if (value instanceof Value.Word word) {
            json.writeString(word.text().in(language));
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.value());
        } else if (value instanceof Value.Whole whole) {
            json.writeNumber(whole.value());
        } else if (Double.isFinite(value.number())) {
            // Adding zero turns -0.0 into 0.0.
            json.writeNumber(value.number() + 0.0);
        } else {
            json.writeNull();
        }
    }
}
