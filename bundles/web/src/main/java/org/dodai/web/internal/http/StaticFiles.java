package org.dodai.web.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The workbench's files and its libraries, from inside the bundle. */
final class StaticFiles {
    private static final String PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data: blob:; font-src 'self'; connect-src 'self'; frame-src 'self' blob:;"
            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** No segment starts with a dot, so no path climbs out of its folder. The ending keeps folders out. */
    private static final Pattern FILE = Pattern.compile("(?:/[\\w@][\\w@.-]*+){1,16}");

    private final Map<String, Reply> loaded = new ConcurrentHashMap<>();

    Optional<Reply> find(String path) {
        String file = path.equals("/") ? "/index.html" : path;
        if (!FILE.matcher(file).matches()
                || !file.substring(file.lastIndexOf('.') + 1).matches("[a-z][a-z0-9]*")) {
            return Optional.empty();
        }
        return Optional.ofNullable(loaded.computeIfAbsent(file, StaticFiles::load));
    }

    private static @Nullable Reply load(String file) {
        String resource = (file.startsWith("/webjars/") ? "/META-INF/resources" : "/workbench") + file;
        try (InputStream in = StaticFiles.class.getResourceAsStream(resource)) {
            if (in == null) {
                return null;
            }
            byte[] content = in.readAllBytes();
            CRC32 checksum = new CRC32();
            checksum.update(content);
            return Reply.of(MediaTypes.ofEnding(file.substring(file.lastIndexOf('.') + 1)), content)
                    .withHeader("Content-Security-Policy", PAGE_POLICY)
                    .withHeader("Cache-Control", "no-cache")
                    .withHeader("ETag", "\"" + content.length + "-" + checksum.getValue() + "\"");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
