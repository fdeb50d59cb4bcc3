package org.dodai.engine.internal.bind;

import org.dodai.api.Location;
import org.dodai.engine.internal.yaml.Node;

/**
 * Where in a case a value is being bound.
 *
 * @param variable the name that a variable here would have
 * @param given false inside a default
 */
public record Place(Location location, String name, String variable, boolean given) {
    /** The place of a mapping whose variables are named from here down. */
    public static Place root(Location location) {
        return new Place(location, "", "", true);
    }

    Place child(String key, Node.Member member) {
        return new Place(member.at(join(location.key(), key)), key, join(variable, key), given);
    }

    /** The place of a key that the case leaves out. */
    Place absent(String key) {
        Location here = new Location(location.source(), location.line(), join(location.key(), key));
        return new Place(here, key, join(variable, key), false);
    }

    Place withOwnName() {
        return new Place(location, name, name, given);
    }

    private static String join(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
