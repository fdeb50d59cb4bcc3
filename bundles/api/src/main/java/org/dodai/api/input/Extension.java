package org.dodai.api.input;

import java.util.List;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that a case picks by name, and that brings inputs of its own: a structure type, a method, a family. */
@ConsumerType
public interface Extension {
    /** Returns the name used in a case, in kebab case. */
    String id();

    /** Returns a few words that say what it is. */
    Text title();

    /** Returns what it follows and where it stops being valid. */
    default Text description() {
        return Text.EMPTY;
    }

    /** Returns the inputs, which stand beside the name in the case. */
    List<Input<?>> inputs();
}
