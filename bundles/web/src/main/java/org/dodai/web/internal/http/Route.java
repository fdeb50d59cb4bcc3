package org.dodai.web.internal.http;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What answers one method at one path.
 *
 * @param pattern a path in which a segment such as <code>{id}</code> stands for any one
 * @param parameters the query parameters that it takes, if all others are to be refused
 */
public record Route(String method, String pattern, Optional<Set<String>> parameters, Handler handler) {
    /** Answers a call, or throws what {@link Problem#of} can word. */
    public interface Handler {
        Reply answer(Call call) throws IOException;
    }

    public static Route get(String pattern, Handler handler) {
        return new Route("GET", pattern, Optional.empty(), handler);
    }

    public static Route post(String pattern, Handler handler) {
        return new Route("POST", pattern, Optional.empty(), handler);
    }

    public static Route delete(String pattern, Handler handler) {
        return new Route("DELETE", pattern, Optional.empty(), handler);
    }

    /** Refuses any query parameter but these and {@code lang}, so that a misspelt one is not passed over in silence. */
    public Route taking(String... names) {
        Set<String> all = new TreeSet<>(List.of(names));
        all.add("lang");
        return new Route(method, pattern, Optional.of(Collections.unmodifiableSet(all)), handler);
    }

    /** Returns the path's variables, if it fits the pattern. */
    Optional<Map<String, String>> match(String path) {
        String[] wanted = pattern.split("/", -1);
        String[] given = path.split("/", -1);
        if (wanted.length != given.length) {
            return Optional.empty();
        }
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].startsWith("{") && !given[i].isEmpty()) {
                variables.put(wanted[i].substring(1, wanted[i].length() - 1), given[i]);
            } else if (!wanted[i].equals(given[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(variables);
    }
}
