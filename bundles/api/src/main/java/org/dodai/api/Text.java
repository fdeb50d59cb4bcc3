package org.dodai.api;

import java.util.BitSet;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words in both languages. They are chosen between only when a report is written. */
public record Text(String english, String japanese) {
    public static final Text EMPTY = plain("");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /**
     * Fills {@code {0}}, {@code {1}} and so on in both templates. An argument that is a {@code Text} follows the
     * language, and a number is written to six digits whatever the locale.
     *
     * @throws IllegalArgumentException if a template leaves an argument out, so that no translation loses a fact
     */
    public static Text of(String english, String japanese, Object... arguments) {
        return new Text(fill(english, Language.ENGLISH, arguments), fill(japanese, Language.JAPANESE, arguments));
    }

    /** Text that is not translated, such as a name typed by the user. */
    public static Text plain(String text) {
        return new Text(text, text);
    }

    /** Lists the parts with each language's comma. Parts are written as the arguments of {@link #of} are. */
    public static Text list(Collection<?> parts) {
        return new Text(join(parts, ", ", Language.ENGLISH), join(parts, "、", Language.JAPANESE));
    }

    /** This text followed by another sentence. */
    public Text then(Text next) {
        return new Text((english + " " + next.english).strip(), japanese + next.japanese);
    }

    /** Writes the name of a thing that has this label. A name is English already; a Japanese reader gets the label too. */
    public Text afterName(String name) {
        return new Text(name, japanese.equals(english) ? name : name + " " + japanese);
    }

    public String in(Language language) {
        return language == Language.JAPANESE ? japanese : english;
    }

    public boolean isEmpty() {
        return english.isEmpty();
    }

    @Override
    public String toString() {
        return english;
    }

    private static String join(Collection<?> parts, String comma, Language language) {
        return parts.stream().map(part -> word(part, language)).collect(Collectors.joining(comma));
    }

    private static String fill(String template, Language language, Object[] arguments) {
        if (arguments.length == 0) {
            return template;
        }
        BitSet used = new BitSet();
        String filled = PLACEHOLDER.matcher(template).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            used.set(index);
            return Matcher.quoteReplacement(word(arguments[index], language));
        });
        if (used.cardinality() != arguments.length) {
            throw new IllegalArgumentException("An argument has no placeholder in: " + template);
        }
        return filled;
    }

    private static String word(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        return argument instanceof Double number ? Numbers.brief(number, 6) : argument.toString();
    }
}
