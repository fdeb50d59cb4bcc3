package org.dodai.report.internal.spreadsheet;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dodai.api.Language;

/** Pages as an xlsx file, which is the same byte for byte whenever it is written. */
final class Book {
    private static final int LONGEST_NAME = 31;
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String DEFAULT_STYLE =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
    private static final Pattern MERGE = Pattern.compile("<mergeCell [^>]*/>");

    private Book() {}

    static void write(List<Page> pages, Language language, OutputStream out) throws IOException {
        Path draft = Files.createTempFile("dodai-", ".xlsx");
        try {
            try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(draft));
                    Workbook book = new Workbook(file, "Dodai", null)) {
                for (Page page : pages) {
                    add(page, language, book);
                }
            }
            repack(draft, out);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** What is too long for one sheet goes on to another, which the library numbers. */
    private static void add(Page page, Language language, Workbook book) throws IOException {
        List<Page.Line> lines = page.lines();
        for (int from = 0; from < lines.size(); from += Worksheet.MAX_ROWS) {
            try (Worksheet sheet = book.newWorksheet(sheetName(page.name()))) {
                new BookSheet(sheet, lines.subList(from, Math.min(lines.size(), from + Worksheet.MAX_ROWS)), language)
                        .fill();
            }
        }
    }

    /** A chapter's name starts with its number, which keeps it apart from the others however it is cut. */
    private static String sheetName(String name) {
        String legal = name.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\[\\]:*?/\\\\'［］：＊？／＼￥＇_]", " ");
        int end = Math.min(legal.length(), LONGEST_NAME);
        return legal.substring(0, Character.isHighSurrogate(legal.charAt(end - 1)) ? end - 1 : end)
                .strip();
    }

    /** The library stamps the time of day, and writes a kind of ZIP64 that only a reader with the whole file can open. */
    private static void repack(Path draft, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile from = new ZipFile(draft.toFile());
                ZipOutputStream to = new ZipOutputStream(bytes)) {
            for (ZipEntry part : from.stream()
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .toList()) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(NO_TIME);
                to.putNextEntry(entry);
                try (InputStream in = from.getInputStream(part)) {
                    to.write(mended(part.getName(), in.readAllBytes()));
                }
            }
        }
        bytes.writeTo(out);
    }

    private static byte[] mended(String part, byte[] content) {
        return switch (part) {
            case "docProps/core.xml" -> replaced(content, "<dcterms:created .*</dcterms:created>", "");
            // Some readers complain of a workbook that has no default style.
            case "xl/styles.xml" -> replaced(content, "</cellXfs>(?!<cellStyles)", "</cellXfs>" + DEFAULT_STYLE);
            default -> part.startsWith("xl/worksheets/") ? withMergesInOrder(content) : content;
        };
    }

    /** The library lists merged cells in the order of a hash that differs from run to run. */
    private static byte[] withMergesInOrder(byte[] sheet) {
        String xml = new String(sheet, StandardCharsets.UTF_8);
        Iterator<String> sorted =
                MERGE.matcher(xml).results().map(MatchResult::group).sorted().iterator();
        return MERGE.matcher(xml)
                .replaceAll(merge -> Matcher.quoteReplacement(sorted.next()))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] replaced(byte[] xml, String pattern, String replacement) {
        return new String(xml, StandardCharsets.UTF_8)
                .replaceFirst(pattern, replacement)
                .getBytes(StandardCharsets.UTF_8);
    }
}
