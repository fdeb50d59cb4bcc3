package org.dodai.engine.internal.yaml;

import java.util.EnumMap;
import java.util.Map;

/**
 * Tells Shift_JIS from Windows-1252, which is often valid Shift_JIS too: "référence" reads as two kanji and "l’état" as
 * one. Kana and everyday kanji start with a byte below A0, where Windows-1252 has only punctuation; accented letters
 * fall on rare kanji and half-width kana.
 */
final class ShiftJis {
    enum Verdict {
        LIKELY,
        POSSIBLE,
        UNLIKELY
    }

    /** The quotation marks, dashes, dots and letters of Windows-1252 that can start a character of Shift_JIS. */
    private static final String WESTERN_LEADS =
            "\u0084\u0085\u008A\u008C\u008E\u0091\u0092\u0093\u0094\u0095\u0096\u0097\u0099\u009A\u009C\u009E";

    private static final int WORDS_JUDGED = 10_000;

    private ShiftJis() {}

    /** Lets each run of characters beyond ASCII vote. */
    static Verdict judge(byte[] bytes) {
        Map<Verdict, Integer> count = new EnumMap<>(Verdict.class);
        int at = 0;
        for (int words = 0; at < bytes.length && words < WORDS_JUDGED; ) {
            int start = at;
            while (at < bytes.length && bytes[at] < 0) {
                at += isHalfWidthKana(bytes[at] & 0xFF) ? 1 : 2;
            }
            if (at == start) {
                at++;
            } else {
                count.merge(word(bytes, start, Math.min(at, bytes.length)), 1, Integer::sum);
                words++;
            }
        }
        int japanese = count.getOrDefault(Verdict.LIKELY, 0);
        int western = count.getOrDefault(Verdict.UNLIKELY, 0);
        if (japanese > 0) {
            return Verdict.LIKELY;
        }
        return count.getOrDefault(Verdict.POSSIBLE, 0) > western ? Verdict.POSSIBLE : Verdict.UNLIKELY;
    }

    private static Verdict word(byte[] bytes, int start, int end) {
        int common = 0;
        int wholly = 0;
        int kana = 0;
        for (int at = start; at < end; at += isHalfWidthKana(bytes[at] & 0xFF) ? 1 : 2) {
            int lead = bytes[at] & 0xFF;
            if (lead > 0x80 && lead < 0xA0 && WESTERN_LEADS.indexOf(lead) < 0) {
                return Verdict.LIKELY;
            }
            common += lead < 0xA0 ? 1 : 0;
            wholly += lead < 0xA0 && at + 1 < end && bytes[at + 1] < 0 ? 1 : 0;
            kana += isHalfWidthKana(lead) ? 1 : 0;
        }
        boolean beforeLetter = end < bytes.length && bytes[end] >= 'a' && bytes[end] <= 'z';
        boolean afterLetter = start > 0 && bytes[start - 1] >= 'a' && bytes[start - 1] <= 'z';
        if (kana >= 3 || (!beforeLetter && (common > 1 || (wholly > 0 && !afterLetter)))) {
            return Verdict.LIKELY;
        }
        boolean possessive =
                end - start == 2 && bytes[start] == (byte) 0x92 && (bytes[start + 1] == 's' || bytes[start + 1] == 't');
        return common > 0 && !beforeLetter && !possessive ? Verdict.POSSIBLE : Verdict.UNLIKELY;
    }

    private static boolean isHalfWidthKana(int value) {
        return value >= 0xA1 && value <= 0xDF;
    }
}
