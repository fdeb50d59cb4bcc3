package org.dodai.engine.internal.yaml;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.dodai.api.InputException;
import org.dodai.api.Location;
import org.dodai.api.Text;

/** Finds the encoding of a text file from its bytes. */
public final class Decoder {
    /** Windows' Shift_JIS, which has the circled digits and unit signs that the standard one lacks. */
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    /** Western text can be valid EUC-JP by chance, but then has no kana, no full-width sign and no pair of kanji. */
    private static final Pattern JAPANESE = Pattern.compile("[\\u3000-\\u30FF\\uFF01-\\uFF5E]|[\\u4E00-\\u9FFF]{2}");

    private static final int HEAD_BYTES = 16 * 1024;

    private Decoder() {}

    /** Decodes the start of a file, with a stand-in for whatever is not valid. */
    public static String head(byte[] bytes) {
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
        String text = new String(start, marked(start).orElse(StandardCharsets.UTF_8));
        int fault = text.indexOf('\uFFFD');
        // A fault in the last place is only the cut through a character.
        boolean legacy = marked(start).isEmpty() && fault >= 0 && fault < text.length() - 1;
        return unmarked(legacy ? new String(start, SHIFT_JIS) : text);
    }

    /** Old editors end a file with Ctrl-Z, and joining two saves can double the mark. */
    private static String unmarked(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
    }

    public static String decode(byte[] bytes, Location file, Consumer<Text> warnings) {
        Optional<Charset> marked = marked(bytes);
        String text = marked.isPresent()
                ? strictly(bytes, marked.get()).orElseThrow(() -> damaged(file, marked.get()))
                : strictly(bytes, StandardCharsets.UTF_8).orElseGet(() -> legacy(bytes, file, warnings));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, Text.of("this is not a text file", "テキストファイルではありません"));
        }
        return unmarked(text);
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String head = HexFormat.of().formatHex(Arrays.copyOf(bytes, Math.min(4, bytes.length)));
        if (head.matches("fffe0000|..000000")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head.matches("0000....")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (head.matches("fffe.*|..00.*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head.matches("feff.*|00.*")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head.startsWith("efbbbf") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    private static String legacy(byte[] bytes, Location file, Consumer<Text> warnings) {
        boolean eucJp = strictly(bytes, Charset.forName("EUC-JP"))
                .filter(text -> JAPANESE.matcher(text).find())
                .isPresent();
        if (eucJp) {
            throw new InputException(
                    file,
                    Text.of(
                            "the encoding is unclear (it may be EUC-JP); save the file as UTF-8",
                            "文字コードを判別できません（EUC-JP の可能性があります）。UTF-8 で保存してください"));
        }
        ShiftJis.Verdict verdict = ShiftJis.judge(bytes);
        Optional<String> shiftJis =
                verdict == ShiftJis.Verdict.UNLIKELY ? Optional.empty() : strictly(bytes, SHIFT_JIS);
        if (shiftJis.isPresent()) {
            if (verdict == ShiftJis.Verdict.POSSIBLE) {
                warnings.accept(Text.of(
                        "The file was read as Shift_JIS, but may be in Windows-1252. If its words look wrong, save it as UTF-8.",
                        "ファイルを Shift_JIS として読みましたが、Windows-1252 の可能性もあります。文字化けする場合は UTF-8 で保存してください。"));
            }
            return shiftJis.get();
        }
        warnings.accept(Text.of(
                "The file is not in UTF-8, UTF-16 or Shift_JIS, and was read as Windows-1252. If its words look"
                        + " wrong, save it as UTF-8.",
                "ファイルが UTF-8・UTF-16・Shift_JIS のいずれでもないため、Windows-1252 として読みました。文字化けする場合は UTF-8 で保存してください。"));
        return new String(bytes, Charset.forName("windows-1252"));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        // This way needs no buffer of twice the size. Only Unicode can hold the stand-in for a fault as a real
        // character.
        String text = new String(bytes, charset);
        boolean valid = text.indexOf('\uFFFD') < 0
                || (charset.name().startsWith("UTF") && Arrays.equals(text.getBytes(charset), bytes));
        return valid ? Optional.of(text) : Optional.empty();
    }

    private static InputException damaged(Location file, Charset charset) {
        return new InputException(
                file,
                Text.of(
                        "the file starts as {0} but is not valid in it; save it again as UTF-8",
                        "ファイルは {0} で始まりますが、途中が壊れています。UTF-8 で保存し直してください", charset.name()));
    }
}
