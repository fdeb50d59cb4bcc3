package org.dodai.api.result;

import java.util.List;
import java.util.Optional;
import org.dodai.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** Everything that one run of a case found. */
@ProviderType
public interface Report {
    Text title();

    /** Returns the whole result as programs read it: title, warnings, provenance and the results by analysis. */
    Fields data();

    /** Returns whether every check is met; empty if the case has none. */
    Optional<Boolean> verdict();

    List<Text> warnings();

    /** Returns what fits on one screen. */
    List<Block> summary();

    /** Returns the calculation sheet, from the inputs to the provenance. */
    List<Block> body();
}
