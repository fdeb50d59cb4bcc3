package org.dodai.engine.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dodai.api.InputException;
import org.dodai.api.Text;
import org.dodai.engine.internal.yaml.Node.Mapping;
import org.dodai.engine.internal.yaml.Node.Member;
import org.dodai.engine.internal.yaml.Node.Sequence;

/** Finds and sets nodes by dotted path. A list is entered by position, from 0. */
public final class Paths {
    private Paths() {}

    public static Optional<Node> find(Node node, String path) {
        if (path.isEmpty()) {
            return Optional.of(node);
        }
        String key = firstKey(node, path);
        Optional<Node> child = Optional.empty();
        if (node instanceof Mapping mapping) {
            child = mapping.get(key);
        } else if (node instanceof Sequence list && position(list, key) >= 0) {
            child = Optional.of(list.items().get(position(list, key)));
        }
        return child.flatMap(found -> find(found, rest(path, key)));
    }

    /** Returns a copy with the value in place. Mappings on the way are made where they are missing. */
    public static Node set(Node root, String path, Node value) {
        if (path.isEmpty() || path.split("\\.", -1).length > YamlReader.MAX_DEPTH || path.endsWith(".")) {
            throw new InputException(value.at(""), Text.of("a path is keys joined by dots", "パスはキーをドットでつないで書いてください"));
        }
        return set(root, path, value, path);
    }

    private static Node set(Node node, String path, Node value, String whole) {
        if (path.isEmpty()) {
            return value;
        }
        String key = firstKey(node, path);
        if (node instanceof Sequence list && position(list, key) >= 0) {
            List<Node> items = new ArrayList<>(list.items());
            int index = position(list, key);
            items.set(index, set(items.get(index), rest(path, key), value, whole));
            return new Sequence(items, list.source(), list.line());
        }
        if (!(node instanceof Mapping) && !node.isNull()) {
            throw new InputException(
                    value.at(whole),
                    Text.of("{0} cannot be set inside {1}", "{1} の中に {0} は設定できません", key, node.found()));
        }
        Mapping mapping = node instanceof Mapping given ? given : Mapping.emptyAt(value);
        Node child = mapping.get(key).orElse(Mapping.emptyAt(value));
        return mapping.with(key, Member.of(set(child, rest(path, key), value, whole)));
    }

    /** A key that is there wins, even one with dots in it such as a situation named {@code kh0.15}. */
    private static String firstKey(Node node, String path) {
        if (node instanceof Mapping mapping) {
            for (String key : mapping.members().keySet()) {
                if (key.contains(".") && (path + ".").startsWith(key + ".")) {
                    return key;
                }
            }
        }
        return path.split("\\.", 2)[0];
    }

    private static String rest(String path, String key) {
        return path.substring(Math.min(path.length(), key.length() + 1));
    }

    private static int position(Sequence list, String key) {
        return key.matches("[0-9]{1,9}") && Integer.parseInt(key) < list.items().size() ? Integer.parseInt(key) : -1;
    }
}
