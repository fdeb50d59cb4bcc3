package org.dodai.api.input;

import java.util.Locale;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ConsumerType;

/** One of a fixed set of words. An enum implements this to serve as an {@linkplain Input#choice input}. */
@ConsumerType
public interface Choice {
    /** Returns the constant's name; an enum has this already. */
    String name();

    Text label();

    /** Returns the word typed in a case. */
    default String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
