package org.dodai.engine.internal.bind;

import java.util.List;
import org.dodai.api.Location;
import org.dodai.api.input.Input;
import org.dodai.api.input.Kind;
import org.dodai.api.result.Fields;
import org.dodai.api.result.Value;
import org.jspecify.annotations.Nullable;

/**
 * One input with what it was bound to.
 *
 * @param name the key, which in a list or a named mapping is the position or the user's name
 * @param value null if the value was refused
 * @param echo the value as it goes into the provenance; for a container see {@link #children}
 */
public record Entry(
        Input<?> input,
        String name,
        Location location,
        boolean given,
        @Nullable Object value,
        Value echo,
        Parts parts) {

    /** What an entry holds. A group's entries are read late, because building the model fills in some defaults. */
    interface Parts {
        Parts NONE = List::of;

        List<Entry> entries();
    }

    public List<Entry> children() {
        return parts.entries();
    }

    public boolean isContainer() {
        return input.kind() instanceof Kind.Group
                || input.kind() instanceof Kind.Named
                || input.kind() instanceof Kind.Sequence;
    }

    /** Returns the value as a case would give it, defaults filled in. */
    public Value filledIn() {
        if (input.kind() instanceof Kind.Sequence) {
            return Value.list(children(), Entry::filledIn);
        }
        return isContainer() ? fields(children()) : echo;
    }

    static Fields fields(List<Entry> entries) {
        Fields.Builder fields = Fields.builder();
        entries.forEach(entry -> fields.put(entry.name(), entry.filledIn()));
        return fields.build();
    }
}
