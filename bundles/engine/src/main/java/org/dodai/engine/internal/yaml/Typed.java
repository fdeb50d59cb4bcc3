package org.dodai.engine.internal.yaml;

import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what people type with a Japanese input method, or paste from a document, as what they meant. */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");
    private static final Pattern TITLE = Pattern.compile("title\\h*[:：]\\h*");
    private static final Pattern REST_OF_KEY = Pattern.compile("[^\\h{\\[｛［，、,]{1,80}:(\\h|$)");
    private static final int WIDE_OFFSET = 'Ａ' - 'A';

    private Typed() {}

    /** Gives full-width letters, digits and signs their ASCII form. Unlike NFKC it leaves ² alone, so 10² is not 102. */
    public static String narrow(String text) {
        StringBuilder narrow = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '！' && c <= '～') {
                narrow.append((char) (c - WIDE_OFFSET));
            } else if (c == '−' || c == '‐' || c == '–') {
                narrow.append('-');
            } else {
                narrow.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return narrow.toString().strip();
    }

    /** Reads a finite decimal number. */
    public static OptionalDouble number(String text) {
        // In kana mode the minus and point keys give these two.
        String plain = narrow(text).replace('ー', '-').replace('。', '.');
        if (!NUMBER.matcher(plain).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Makes wide spaces and punctuation the YAML that they stand for, but leaves the title, quotes and comments alone. */
    static String punctuation(String yaml) {
        StringJoiner lines = new StringJoiner("\n");
        boolean inTitle = false;
        for (String line : yaml.split("\r\n|\r|\n", -1)) {
            Matcher title = TITLE.matcher(line);
            if (title.lookingAt()) {
                inTitle = true;
                lines.add("title: " + line.substring(title.end()));
            } else if (line.isBlank()) {
                lines.add("");
            } else {
                inTitle &= line.startsWith(" ");
                lines.add(inTitle ? line : outsideQuotes(line));
            }
        }
        return lines.toString();
    }

    private static String outsideQuotes(String line) {
        StringBuilder out = new StringBuilder(line.length());
        char quote = 0;
        char lastSign = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quote != 0) {
                out.append(c);
                if (quote == '"' && c == '\\' && i + 1 < line.length()) {
                    out.append(line.charAt(++i));
                } else if (c == quote) {
                    lastSign = quote == '\'' ? ':' : c;
                    quote = 0;
                }
                continue;
            }
            if ((c == '#' || c == '＃') && (out.isEmpty() || out.charAt(out.length() - 1) == ' ')) {
                return out.append('#').append(line, i + 1, line.length()).toString();
            }
            if ((c == '"' || c == '\'') && (lastSign == 0 || ":,[{-".indexOf(lastSign) >= 0)) {
                quote = c;
            }
            boolean inName = c == '：'
                    && REST_OF_KEY.matcher(line).region(i + 1, line.length()).lookingAt();
            String meant = inName ? "：" : meant(c, lastSign == 0);
            out.append(meant);
            lastSign = meant.isBlank() ? lastSign : meant.charAt(0);
        }
        return out.toString();
    }

    private static String meant(char c, boolean inIndent) {
        return switch (c) {
            // A wide space is as wide as two, and indentation is what the eye sees.
            case '\u3000' -> inIndent ? "  " : " ";
            case '\u00A0' -> " ";
            case '\t' -> inIndent ? "\t" : " ";
            case '：' -> ": ";
            case '，', '、' -> ", ";
            case '｛', '｝', '［', '］', '－' -> String.valueOf((char) (c - WIDE_OFFSET));
            default -> String.valueOf(c);
        };
    }
}
