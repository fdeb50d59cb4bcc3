package org.dodai.engine.internal.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.engine.Case;

/**
 * Finds, among the files sent with a case, the one that a name in the case means. Senders spell names in their own ways:
 * browsers and curl drop the folders, Windows writes backslashes, and macOS splits a kana from its voicing mark.
 */
final class Attachments {
    private final Case source;
    private final Map<String, List<String>> claimedBy = new HashMap<>();

    Attachments(Case source) {
        this.source = source;
    }

    /** Throws {@link InputException} if no file fits, or if it is not certain which. */
    byte[] find(String name) {
        List<String> typed = segments(name);
        List<String> beside = segments(source.name() + "/../" + name);
        List<String> fitting = Stream.<Predicate<List<String>>>of(
                        beside::equals, typed::equals, sent -> isTail(sent, typed))
                .map(fits -> source.fileNames().stream()
                        .filter(sent -> fits.test(segments(sent)))
                        .sorted()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Text.of("the file {0} did not come with the case.", "ファイル {0} がケースに添付されていません。", name)));
        String sent = fitting.contains(name) ? name : fitting.get(0);
        if ((fitting.size() > 1 && !sent.equals(name))
                || !claimedBy.computeIfAbsent(sent, file -> typed).equals(typed)) {
            throw new InputException(Text.of(
                    "it is unclear which of the files sent is {0}, since {1} could be another. Send each with its folders, as the case names it.",
                    "添付ファイルのどれが {0} か特定できません（{1} は別のファイルの可能性があります）。ケースに書いたとおりフォルダー名を付けて送ってください。", name, sent));
        }
        return source.file(sent).orElseThrow();
    }

    private static boolean isTail(List<String> tail, List<String> whole) {
        return !tail.isEmpty()
                && tail.size() < whole.size()
                && whole.subList(whole.size() - tail.size(), whole.size()).equals(tail);
    }

    private static List<String> segments(String name) {
        List<String> segments = new ArrayList<>();
        for (String segment : Normalizer.normalize(name, Normalizer.Form.NFC).split("[/\\\\]", -1)) {
            if (segment.equals("..")
                    && !segments.isEmpty()
                    && !segments.get(segments.size() - 1).equals("..")) {
                segments.remove(segments.size() - 1);
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return segments;
    }
}
