package org.dodai.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;

/** The bytes of a case, with any values to be put in place of its own. It is immutable. */
public final class Case {
    /** The largest case that is read. */
    public static final int MAX_BYTES = 2 * 1024 * 1024;

    private final String name;
    private final byte[] bytes;
    private final List<Setting> settings;
    private final Optional<Path> folder;
    private final Map<String, byte[]> files;

    /** One value set from outside the case. */
    public record Setting(String path, String yaml) {}

    private Case(String name, byte[] bytes, List<Setting> settings, Optional<Path> folder, Map<String, byte[]> files) {
        this.folder = folder;
        this.files = files;
        this.name = name;
        this.bytes = bytes;
        this.settings = settings;
    }

    /**
     * Reads a file in UTF-8, UTF-16 or Shift_JIS.
     *
     * @throws InputException if it cannot be read or is too large
     */
    public static Case of(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal(name, Text.of("this is a folder; name a case file", "フォルダーです。ケースファイルを指定してください"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(name, in.readNBytes(MAX_BYTES + 1)).inFolder(file.resolveSibling(""));
        } catch (NoSuchFileException e) {
            throw refusal(name, Text.of("there is no such file", "ファイルがありません"));
        } catch (IOException e) {
            throw refusal(name, Text.of("the file cannot be read ({0})", "ファイルを読めません（{0}）", e));
        }
    }

    /** A case held in memory. The name appears in messages. */
    public static Case of(String name, String yaml) {
        return of(name, yaml.getBytes(StandardCharsets.UTF_8));
    }

    /** A case as it was saved, in any of the encodings that a file may have. */
    public static Case of(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw refusal(name, Text.of("the case is larger than the limit of 2 MiB", "ケースが上限の 2 MiB を超えています"));
        }
        return new Case(name, bytes.clone(), List.of(), Optional.empty(), Map.of());
    }

    /**
     * Sets one value.
     *
     * @param path keys joined by dots, from the top of the case or from {@code structure}
     * @param yaml the value as it would be typed: {@code 2.8}, or <code>{dist: normal, mean: 20, cov: 0.05}</code>
     */
    public Case with(String path, String yaml) {
        return new Case(
                name,
                bytes,
                Stream.concat(settings.stream(), Stream.of(new Setting(path, yaml)))
                        .toList(),
                folder,
                files);
    }

    /** Lets the case read data files, named relative to this folder. A case held in memory reads none from disk without it. */
    public Case inFolder(Path base) {
        return new Case(name, bytes, settings, Optional.of(base), files);
    }

    /** Attaches a data file under the name by which the case refers to it. Without a folder, the end of that name will do if it is unambiguous. */
    public Case withFile(String fileName, byte[] content) {
        Map<String, byte[]> more = new HashMap<>(files);
        more.put(fileName, content.clone());
        return new Case(name, bytes, settings, folder, more);
    }

    public Optional<Path> folder() {
        return folder;
    }

    /** Returns an attached file. */
    public Optional<byte[]> file(String fileName) {
        return Optional.ofNullable(files.get(fileName)).map(byte[]::clone);
    }

    public Set<String> fileNames() {
        return Collections.unmodifiableSet(files.keySet());
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public List<Setting> settings() {
        return settings;
    }

    private static InputException refusal(String name, Text reason) {
        return new InputException(new Location(name, 0, ""), reason);
    }
}
