package org.dodai.report.internal.html;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dodai.api.Numbers;
import org.jspecify.annotations.Nullable;

/** HTML or SVG that is safe to put in a page. Text becomes markup only by being escaped. */
final class Markup {
    static final Markup NONE = new Markup("");

    private final String source;

    private Markup(String source) {
        this.source = source;
    }

    static Markup text(String text) {
        return new Markup(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;"));
    }

    /** Text that may break after any dot, as a long key should. */
    static Markup path(String text) {
        return new Markup(text(text).source.replace(".", ".<wbr>"));
    }

    static Markup join(Markup... parts) {
        return join(List.of(parts));
    }

    static Markup join(List<Markup> parts) {
        return new Markup(parts.stream().map(part -> part.source).collect(Collectors.joining()));
    }

    static Tag tag(String name) {
        return new Tag(name);
    }

    static Markup span(String style, Markup... content) {
        return tag("span").style(style).around(content);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Markup markup && source.equals(markup.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source;
    }

    /** An element whose attributes are being set. */
    static final class Tag {
        private static final Set<String> ENDS_LINE = Set.of("section", "tr", "p", "li", "div", "figure", "table");

        private final String name;
        private final StringBuilder attributes = new StringBuilder();

        private Tag(String name) {
            this.name = name;
        }

        Tag set(String attribute, String value) {
            attributes
                    .append(' ')
                    .append(attribute)
                    .append("=\"")
                    .append(Markup.text(value))
                    .append('"');
            return this;
        }

        Tag set(String attribute, double value) {
            return set(attribute, Numbers.fixed(value, 1));
        }

        Tag style(String classes) {
            return classes.isEmpty() ? this : set("class", classes);
        }

        Markup text(String text) {
            return around(Markup.text(text));
        }

        Markup around(Markup... content) {
            return around(List.of(content));
        }

        Markup around(List<Markup> content) {
            return new Markup("<" + name + attributes + ">" + join(content) + "</" + name + ">"
                    + (ENDS_LINE.contains(name) ? "\n" : ""));
        }
    }
}
