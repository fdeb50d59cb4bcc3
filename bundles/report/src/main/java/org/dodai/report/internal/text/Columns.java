package org.dodai.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measures and wraps text as a terminal shows it, where a Japanese character takes two columns. */
public final class Columns {
    /** An escape in a title must not reach the terminal as a command. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    /** A line may break after a space or a wide character, but not before closing punctuation. */
    private static final Pattern BREAK = Pattern.compile("(?<=[ \\u2E80-\\uFFEF])(?<![（「])(?![ 。、）」ー])");

    private Columns() {}

    public static int width(String text) {
        return text.codePoints().map(c -> isWide(c) ? 2 : 1).sum();
    }

    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : CONTROL.matcher(text).replaceAll(" ").split("\n", -1)) {
            StringBuilder line = new StringBuilder();
            for (String word : BREAK.split(paragraph, -1)) {
                if (!line.isEmpty() && width(line + word.stripTrailing()) > width) {
                    lines.add(line.toString().stripTrailing());
                    line.setLength(0);
                }
                line.append(word);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static boolean isWide(int c) {
        return (c >= 0x2E80 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || c >= 0x1F300;
    }
}
