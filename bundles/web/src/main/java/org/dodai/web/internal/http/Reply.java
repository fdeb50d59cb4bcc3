package org.dodai.web.internal.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.dodai.api.Language;
import org.dodai.api.result.Value;

/** A whole answer. Nothing is sent until it is complete, so a failure never leaves half of one. It is immutable. */
public final class Reply {
    /** A result is a document to look at: it may style itself, but runs no script and loads nothing. */
    private static final String INERT =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'self'";

    private static final Map<String, String> ALWAYS = Map.of(
            "Content-Security-Policy", INERT,
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private static final int LONGEST_FILE_NAME = 120;

    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    private Reply(int status, Map<String, String> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static Reply empty(int status) {
        return new Reply(status, ALWAYS, new byte[0]);
    }

    public static Reply of(String mediaType, byte[] body) {
        return new Reply(200, ALWAYS, body).withHeader("Content-Type", mediaType);
    }

    /** Text in UTF-8, of a media type given without its charset. */
    public static Reply text(String mediaType, String text) {
        return of(mediaType + ";charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    public static Reply json(Value value, Language language) {
        return of("application/json", Json.bytes(value, language));
    }

    public Reply withStatus(int newStatus) {
        return new Reply(newStatus, headers, body);
    }

    public Reply withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Reply(status, more, body);
    }

    /** Has a browser save the answer. The name may be a user's text, so it is encoded as RFC 6266 says. */
    public Reply savedAs(String stem, String ending) {
        String name = stem.replaceAll("[\\p{C}/\\\\:*?\"<>|]", "_")
                        .codePoints()
                        .limit(LONGEST_FILE_NAME)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                + "." + ending;
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        return withHeader(
                "Content-Disposition",
                "attachment; filename=\"" + name.replaceAll("[^\\w .-]", "_") + "\"; filename*=UTF-8''" + encoded);
    }

    public int status() {
        return status;
    }

    public Map<String, String> headers() {
        return Collections.unmodifiableMap(headers);
    }

    /** Returns the bytes themselves, which must not be changed. */
    public byte[] body() {
        return body;
    }
}
