package org.dodai.data.internal;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of one cell as a number. */
final class Numerals {
    private static final int LONGEST = 100;
    private static final int WIDE_OFFSET = 'Ａ' - 'A';

    /** Thousands come in threes, all parted by the same sign, and the first group does not start with 0. */
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\\2[0-9]{3})*+)([.,][0-9]*)?");

    private Numerals() {}

    static boolean isNumber(String cell) {
        return !Double.isNaN(read(cell, DecimalMark.POINT)) || !Double.isNaN(read(cell, DecimalMark.COMMA));
    }

    /** Returns NaN unless the cell is a finite number with this decimal mark. */
    static double read(String cell, DecimalMark mark) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        double value = plain(cell, mark);
        if (!Double.isNaN(value) || cell.isEmpty() || (cell.charAt(0) >= 'A' && cell.charAt(0) <= 'z')) {
            return value;
        }
        String narrow = narrow(cell);
        Matcher grouped = GROUPED.matcher(narrow);
        if (grouped.matches() && grouped.group(2).charAt(0) != mark.sign()) {
            narrow = grouped.group(1).replace(grouped.group(2), "") + Objects.requireNonNullElse(grouped.group(3), "");
        }
        return plain(narrow, mark);
    }

    /** Checks the form first, since Java would also take "1d", "0x1p3" and "NaN". */
    private static double plain(String cell, DecimalMark mark) {
        int start = afterSign(cell, 0);
        int at = afterDigits(cell, start);
        boolean hasDigit = at > start;
        if (at < cell.length() && cell.charAt(at) == mark.sign()) {
            start = at + 1;
            at = afterDigits(cell, start);
            hasDigit |= at > start;
        }
        if (hasDigit && at < cell.length() && (cell.charAt(at) == 'e' || cell.charAt(at) == 'E')) {
            start = afterSign(cell, at + 1);
            at = afterDigits(cell, start);
            hasDigit = at > start;
        }
        double value = hasDigit && at == cell.length() ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Unlike NFKC this leaves ² and ① alone, so that 10² is not 102. */
    private static String narrow(String cell) {
        StringBuilder narrow = new StringBuilder(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '！' && c <= '～') {
                narrow.append((char) (c - WIDE_OFFSET));
            } else if ("−‐–ー▲△".indexOf(c) >= 0) {
                narrow.append('-');
            } else if (c == '’') {
                narrow.append('\'');
            } else {
                narrow.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return narrow.toString();
    }
}
