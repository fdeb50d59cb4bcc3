package org.dodai.web.internal.workbench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.engine.Case;

/** A case and its files as one zip, laid out so that the command line runs it where it is unpacked. */
final class CaseArchive {
    /** What a zip may unpack to. */
    private static final int MOST_BYTES = 32 * 1024 * 1024;

    private static final int MOST_ENTRIES = 200;
    private static final Pattern OUTSIDE = Pattern.compile("^/|:|(^|/)\\.\\.(/|$)");
    private static final Pattern CASE_NAME = Pattern.compile("(?i)\\.(ya?ml|json)$");
    private static final Pattern CASE_MARK = Pattern.compile("(?m)^\\W*dodai\"?\\s*:");

    private CaseArchive() {}

    static byte[] pack(Case input) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>(Map.of(entryName(input.name()), input.bytes()));
        for (String name : input.fileNames()) {
            byte[] content = input.file(name).orElseThrow();
            byte[] earlier = entries.put(entryName(name), content);
            if (earlier != null && !Arrays.equals(earlier, content)) {
                throw new InputException(Text.of(
                        "Two files would be saved as {0}; rename one.",
                        "2 つのファイルが {0} として保存されます。一方の名前を変えてください。", name));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** Returns the one case of a zip, with the other files named from the case's folder. */
    static Case unpack(byte[] zip) {
        Map<String, byte[]> entries = entries(zip);
        List<String> cases = entries.keySet().stream()
                .filter(name -> CASE_NAME.matcher(name).find())
                .filter(name -> CASE_MARK
                        .matcher(new String(entries.get(name), StandardCharsets.ISO_8859_1).replace("\0", ""))
                        .find())
                .toList();
        if (cases.size() != 1) {
            throw new InputException(Text.of(
                    "A zip must hold one case, and this holds {0}.", "zip にはケースが 1 つ必要です（{0} 個あります）。", cases.size()));
        }
        String path = cases.get(0);
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        Case opened = Case.of(path.substring(folder.length()), Objects.requireNonNull(entries.remove(path)));
        for (Map.Entry<String, byte[]> file : entries.entrySet()) {
            String name = file.getKey();
            opened = opened.withFile(name.startsWith(folder) ? name.substring(folder.length()) : name, file.getValue());
        }
        return opened;
    }

    private static Map<String, byte[]> entries(byte[] bytes) {
        Map<String, byte[]> entries = new TreeMap<>();
        int room = MOST_BYTES;
        // Names that are not marked as UTF-8 come from macOS, which writes it all the same, or from Japanese Windows.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
            int count = 0;
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || ++count > MOST_ENTRIES) {
                    throw new InputException(Text.of(
                            "The zip holds more than {0} files or {1} MiB.",
                            "zip の中身が上限（{0} ファイル、{1} MiB）を超えています。", MOST_ENTRIES, MOST_BYTES >> 20));
                }
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                    entries.put(decoded(entry.getName()).replace('\\', '/'), content);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Text.of("The zip is damaged or has a password.", "zip が壊れているか、パスワードで保護されています。"));
        }
        return entries;
    }

    private static String decoded(String name) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(name)) {
            return name;
        }
        byte[] raw = name.getBytes(StandardCharsets.ISO_8859_1);
        return Stream.of(StandardCharsets.UTF_8, Charset.forName("windows-31j"))
                .map(charset -> new String(raw, charset))
                .filter(text -> text.indexOf('\uFFFD') < 0)
                .findFirst()
                .orElse(name);
    }

    private static String entryName(String name) {
        String path = name.replace('\\', '/').replaceAll("(?<=^|/)(\\./)+", "");
        if (OUTSIDE.matcher(path).find()) {
            throw new InputException(Text.of("{0} lies outside the case's folder.", "{0} はケースのフォルダーの外にあります。", name));
        }
        return path;
    }
}
