package org.dodai.pile;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Bearing formulas that a bundle offers. Publish it as a service, and a case can use them by name. */
@ConsumerType
public interface PileFormulas {
    /**
     * Returns the text of each formula's file, by the name used in a case. A name that starts with an underscore is not
     * listed: it holds what other formulas are based on.
     */
    Map<String, String> definitions();
}
