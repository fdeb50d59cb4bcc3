package org.dodai.cli.internal.assemble;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The bill of materials, in CycloneDX 1.6. It holds no date, so the same jars give the same bytes. */
final class Sbom {
    private static final String PRODUCT = "dodai";

    private final JsonGenerator json;

    private Sbom(JsonGenerator json) {
        this.json = json;
    }

    static void write(Path file, String version, List<Jar> jars) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(file))) {
            new Sbom(json.useDefaultPrettyPrinter()).document(version, jars);
            json.writeRaw('\n');
        }
    }

    private void document(String version, List<Jar> jars) throws IOException {
        json.writeStartObject();
        json.writeStringField("bomFormat", "CycloneDX");
        json.writeStringField("specVersion", "1.6");
        json.writeNumberField("version", 1);
        json.writeObjectFieldStart("metadata");
        json.writeObjectFieldStart("component");
        identify("application", PRODUCT, new Coordinates("org.dodai", PRODUCT, version), "");
        json.writeEndObject();
        json.writeEndObject();

        json.writeArrayFieldStart("components");
        for (Jar jar : jars) {
            json.writeStartObject();
            identify("library", jar.path(), jar.coordinates(), jar.declaredLicence());
            listOfOne("hashes", "alg", "SHA-256", "content", jar.sha256());
            listOfOne("properties", "name", "dodai:file", "value", jar.path());
            json.writeEndObject();
        }
        // Not nested in their jars, because some scanners read the top level only.
        for (Coordinates library :
                jars.stream().flatMap(jar -> jar.embedded().stream()).distinct().toList()) {
            json.writeStartObject();
            identify("library", reference(library), library, "");
            json.writeEndObject();
        }
        json.writeEndArray();

        json.writeArrayFieldStart("dependencies");
        dependency(PRODUCT, jars.stream().map(Jar::path).toList());
        for (Jar jar : jars) {
            if (!jar.embedded().isEmpty()) {
                dependency(
                        jar.path(),
                        jar.embedded().stream().map(Sbom::reference).distinct().toList());
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void identify(String type, String reference, Coordinates library, String declaredLicence)
            throws IOException {
        json.writeStringField("type", type);
        json.writeStringField("bom-ref", reference);
        if (library.purl().isPresent()) {
            json.writeStringField("purl", library.purl().get());
            json.writeStringField("group", library.group());
        }
        json.writeStringField("name", library.artifact());
        json.writeStringField("version", library.version());
        Optional<String> known = Licences.of(library);
        if (known.isPresent()) {
            listOfOne("licenses", "expression", known.get());
        } else if (!declaredLicence.isEmpty()) {
            json.writeArrayFieldStart("licenses");
            json.writeStartObject();
            json.writeObjectFieldStart("license");
            json.writeStringField("name", declaredLicence);
            json.writeEndObject();
            json.writeEndObject();
            json.writeEndArray();
        }
    }

    private void listOfOne(String field, String... keysAndValues) throws IOException {
        json.writeArrayFieldStart(field);
        json.writeStartObject();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            json.writeStringField(keysAndValues[i], keysAndValues[i + 1]);
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private void dependency(String reference, List<String> parts) throws IOException {
        json.writeStartObject();
        json.writeStringField("ref", reference);
        json.writeFieldName("dependsOn");
        json.writeArray(parts.toArray(String[]::new), 0, parts.size());
        json.writeEndObject();
    }

    private static String reference(Coordinates library) {
        return library.purl().orElse(library.fileName());
    }
}
