package org.dodai.engine.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dodai.api.Location;
import org.dodai.api.Text;

/** A value of a case file as it was typed, with its place. */
public sealed interface Node {
    String source();

    int line();

    default Location at(String key) {
        return new Location(source(), line(), key);
    }

    /** Says briefly what this is, for "found …". */
    Text found();

    /** Whether a key was left with nothing after it. */
    default boolean isNull() {
        return false;
    }

    record Scalar(String text, boolean quoted, String source, int line) implements Node {
        private static final int LONGEST_QUOTED = 40;

        @Override
        public boolean isNull() {
            return !quoted && (text.isEmpty() || text.equals("~") || text.equalsIgnoreCase("null"));
        }

        @Override
        public Text found() {
            if (isNull()) {
                return Text.of("no value", "空の値");
            }
            String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
            return Text.of("\"{0}\"", "「{0}」", shown);
        }
    }

    record Sequence(List<Node> items, String source, int line) implements Node {
        @Override
        public Text found() {
            return items.isEmpty() ? Text.of("an empty list", "空のリスト") : Text.of("a list", "リスト");
        }
    }

    /** A value with the place of its key, which for a nested block is a line above the value's own. */
    record Member(Node value, String source, int line) {
        public static Member of(Node value) {
            return new Member(value, value.source(), value.line());
        }

        public Location at(String key) {
            return new Location(source, line, key);
        }
    }

    record Mapping(Map<String, Member> members, String source, int line) implements Node {
        public static Mapping emptyAt(Node place) {
            return new Mapping(Map.of(), place.source(), place.line());
        }

        public Optional<Node> get(String key) {
            return Optional.ofNullable(members.get(key)).map(Member::value);
        }

        public Mapping with(String key, Member member) {
            Map<String, Member> changed = new LinkedHashMap<>(members);
            changed.put(key, member);
            return new Mapping(changed, source, line);
        }

        @Override
        public Text found() {
            return members.isEmpty() ? Text.of("an empty mapping", "空のマッピング") : Text.of("a mapping", "マッピング");
        }
    }
}
