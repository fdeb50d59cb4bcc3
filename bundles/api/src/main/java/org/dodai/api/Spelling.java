package org.dodai.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Helps a user who has mistyped a name. */
public final class Spelling {
    private static final int MOST_LISTED = 25;

    private Spelling() {}

    /** Suggests the nearest of the known names, if one is near, and lists them. */
    public static Text advice(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return Text.of("None is available here.", "ここで使える名前はありません。");
        }
        List<String> listed = new ArrayList<>(known.stream().limit(MOST_LISTED).toList());
        if (known.size() > MOST_LISTED) {
            listed.add("…");
        }
        Text choices = Text.of("Choose from: {0}", "使用できるもの: {0}", Text.list(listed));
        return nearest(typed, known)
                .map(name ->
                        Text.of("Did you mean {0}?", "{0} の誤りではありませんか。", name).then(choices))
                .orElse(choices);
    }

    /** Returns the known name that the typed one is most likely a slip for. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String folded = typed.toLowerCase(Locale.ROOT);
        String best = null;
        int least = Math.min(4, Math.max(1, typed.length() / 3)) + 1;
        for (String name : known) {
            // The length test and the cap keep a hostile name from costing quadratic time.
            if (Math.abs(name.length() - typed.length()) < least && name.length() <= 80) {
                int distance = distance(folded, name.toLowerCase(Locale.ROOT));
                if (distance < least && distance < typed.length()) {
                    least = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edits needed, a swap of neighbours counting as one. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
