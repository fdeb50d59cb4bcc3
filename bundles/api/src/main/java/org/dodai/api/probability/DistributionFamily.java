package org.dodai.api.probability;

import java.util.List;
import org.dodai.api.InputException;
import org.dodai.api.input.Extension;
import org.dodai.api.input.Input;
import org.dodai.api.input.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a case names by {@code dist}. The engine reads the keys that all families share (mean, sd, cov, nominal, bias,
 * fractile, periods), and truncates at {@code min} and {@code max} unless the family declares those keys itself.
 */
@ConsumerType
public interface DistributionFamily extends Extension {
    /** Returns the family's own keys, beyond the shared ones. */
    @Override
    default List<Input<?>> inputs() {
        return List.of();
    }

    /**
     * Makes the member with these moments. A scatter of zero never gets here.
     *
     * @throws InputException if there is none, or something needed is missing
     */
    Distribution create(Moments moments, Values inputs);
}
