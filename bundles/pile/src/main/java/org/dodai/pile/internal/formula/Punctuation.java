package org.dodai.pile.internal.formula;

/** Reading a file narrows its punctuation, so that typed keys and formulas work. Japanese prose needs it wide again. */
final class Punctuation {
    private static final String JAPANESE = "[\\u3041-\\u30FF\\u4E00-\\u9FFF]";

    private Punctuation() {}

    /** Leaves alone the brackets and commas that have no Japanese beside them, as in a formula. */
    static String widen(String text) {
        return text.replaceAll("(?<=" + JAPANESE + ")\\(([^()]*)\\)", "（$1）")
                .replaceAll("\\((?=[^()]*" + JAPANESE + ")([^()]*)\\)", "（$1）")
                .replaceAll("(?<=" + JAPANESE + "), ?|, ?(?=" + JAPANESE + ")", "、")
                .replaceAll("(?<=\\d)~(?=\\d)", "～");
    }
}
