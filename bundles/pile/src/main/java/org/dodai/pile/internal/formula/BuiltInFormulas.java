package org.dodai.pile.internal.formula;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dodai.pile.PileFormulas;
import org.osgi.service.component.annotations.Component;

/** The formulas that come with this bundle. Each resource holds a family, in which "--- # NAME" starts a formula. */
@Component(service = PileFormulas.class)
public final class BuiltInFormulas implements PileFormulas {
    private static final List<String> FAMILIES = List.of("buildings", "jra", "aij", "international");
    private static final Pattern START = Pattern.compile("^--- # ", Pattern.MULTILINE);

    private final Map<String, String> definitions = new HashMap<>();

    public BuiltInFormulas() {
        for (String family : FAMILIES) {
            START.splitAsStream(resource(family + ".yaml")).skip(1).forEach(formula -> {
                int endOfName = formula.indexOf('\n');
                definitions.put(formula.substring(0, endOfName).strip(), formula.substring(endOfName + 1));
            });
        }
    }

    @Override
    public Map<String, String> definitions() {
        return Collections.unmodifiableMap(definitions);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(BuiltInFormulas.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
